using CdrVerify.Core;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Runs;

/// <summary>Makes studies in parallel.</summary>
internal static class Runner
{
    public static RunResult Run(this Plan plan, Action? onProgress = null) => plan.Outline().With(Run(plan.Studies, null, onProgress));

    /// <param name="journal">A study that it already holds is not made again.</param>
    public static StudyResult[] Run(IReadOnlyList<Study> studies, Journal? journal, Action? onProgress)
    {
        foreach (var study in studies)
        {
            study.Recalled = journal?.Find(study);
        }

        return Workers.Map(studies, study =>
        {
            var result = study.Run();
            if (study.Recalled is null)
            {
                journal?.Record(study, result.Finding);
            }

            onProgress?.Invoke();
            return result;
        });
    }
}
