namespace CdrVerify.Verification.Results;

/// <param name="Name">Unique in a run: kind/topic/scheme.</param>
/// <param name="Schemes">The schemes that the verdict is about; an identity has several.</param>
/// <param name="Command">The command line that repeats the study.</param>
internal sealed record StudyResult(string Name, Topic Topic, IReadOnlyList<string> Schemes, string Command, Finding Finding);

/// <summary>A study that a scheme cannot take. It is listed, and never counted as a pass.</summary>
internal sealed record Unsupported(Topic Topic, string Scheme, string Reason);

/// <param name="Family">A heading that groups schemes, such as "Finite volumes".</param>
internal sealed record SchemeSummary(string Id, string Family, string Description);

internal sealed record Change(string Name, string Description, bool IsRegression);

/// <summary>One study, and one of its figures, by name and title.</summary>
internal sealed record Spotlight(string Study, string? Figure);

/// <summary>Everything that a report shows. Kinds, topics and schemes appear in the order of these lists.</summary>
internal sealed record RunResult(
    string Title,
    string ToolVersion,
    IReadOnlyList<SchemeSummary> Schemes,
    IReadOnlyList<StudyResult> Studies,
    IReadOnlyList<Unsupported> Unsupported)
{
    /// <summary>Conclusions for the first screen, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>With it, the notes open the report, beside this picture.</summary>
    public Spotlight? Spotlight { get; init; }

    /// <summary>Only some schemes or studies were asked for, so a check that is absent has not been lost.</summary>
    public bool IsNarrowed { get; init; }

    /// <summary>Against a baseline; null without one.</summary>
    public IReadOnlyList<Change>? Changes { get; init; }

    /// <summary>That of the gate, which a weakness leaves open. One without a solution has checked nothing.</summary>
    public Verdict Verdict => Changes?.Any(change => change.IsRegression) == true
        ? Verdict.Fail
        : Studies.Select(study => study.Finding)
            .Where(finding => finding is not { Verdict: Verdict.Weakness, LacksSolution: true })
            .Select(finding => finding.Verdict.ClosesGate() ? finding.Verdict : Verdict.Pass)
            .Worst();

    public IEnumerable<StudyResult> Weaknesses => Studies.Where(study => study.Finding.Verdict == Verdict.Weakness);

    public int Count(Verdict verdict) => Studies.Count(study => study.Finding.Verdict == verdict);
}
