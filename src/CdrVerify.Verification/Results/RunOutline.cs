namespace CdrVerify.Verification.Results;

/// <summary>What is known of a run before any study is made.</summary>
internal sealed record RunOutline(
    string Title, string ToolVersion, IReadOnlyList<SchemeSummary> Schemes, IReadOnlyList<Unsupported> Unsupported, bool IsNarrowed)
{
    public RunResult With(IReadOnlyList<StudyResult> results)
    {
        var shown = results.SelectMany(result => result.Schemes).Concat(Unsupported.Select(entry => entry.Scheme)).ToHashSet();
        return new RunResult(Title, ToolVersion, [.. Schemes.Where(scheme => shown.Contains(scheme.Id))], results, Unsupported)
        {
            IsNarrowed = IsNarrowed,
            Notes = [.. Candidate.Recommendations(results)],
        };
    }
}
