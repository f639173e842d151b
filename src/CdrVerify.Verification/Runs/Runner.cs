using CdrVerify.Core;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Runs;

/// <summary>Makes studies in parallel.</summary>
internal static class Runner
{
    public static RunResult Run(this Plan plan, Action? onProgress = null) => plan.Outline().With(Run(plan.Studies, null, onProgress));

    /// <param name="journal">A study that it already holds is not made again.</param>
    public static StudyResult[] Run(IReadOnlyList<Study> studies, Journal? journal, Action? onProgress) => Workers.Map(studies, study =>
    {
        var known = journal?.Find(study);
        var result = known is null ? study.Run() : study.With(known);
        if (known is null)
        {
            journal?.Record(study, result.Finding);
        }

        onProgress?.Invoke();
        return result;
    });
}
