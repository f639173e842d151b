namespace CdrVerify.Verification.Results;

/// <summary>Ordered by severity, so the verdict of several checks is their maximum.</summary>
internal enum Verdict
{
    Pass,
    Inconclusive,
    Fail,
}

internal static class Verdicts
{
    /// <summary>The word used in JSON, on pages and in the terminal.</summary>
    public static string Word(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    /// <summary>The most severe verdict. Nothing checked is not a pass.</summary>
    public static Verdict Worst(this IEnumerable<Verdict> verdicts) => verdicts.DefaultIfEmpty(Verdict.Inconclusive).Max();
}
