using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Corpus;
using CdrVerify.Verification.Studies;
using NUnit.Framework;

namespace CdrVerify.NUnit;

/// <summary>Studies and snapshots as NUnit cases, with names that `--filter Name~...` can pick.</summary>
internal static class TestCases
{
    private static readonly (string Case, int Cells)[] SnapshotCases = [("combined-1d", 6), ("mixed-boundary", 3), ("space-order-1d", 5)];

    public static IEnumerable<TestCaseData> Of(Plan plan) =>
        plan.Studies.Select(study => new TestCaseData(study).SetName(study.Name).SetCategory(study.IsLong ? "Slow" : "Corpus"));

    /// <summary>Each has the scheme, the problem, the resolution and the snapshot's name.</summary>
    public static IEnumerable<TestCaseData> Snapshots(IEnumerable<IScheme> schemes) =>
        from entry in SnapshotCases
        let problem = BuiltIn.Problem(entry.Case)
        let resolution = new Resolution(entry.Cells) { Steps = 3 }
        from scheme in schemes
        where !scheme.Traits.HasOwnStudies && scheme.Traits.Refusal(problem, resolution) is null
        select new TestCaseData(scheme, problem, resolution, $"{entry.Case}.{scheme.Id}")
            .SetName($"snapshot/{entry.Case}/{scheme.Id}")
            .SetCategory("Snapshot");
}
