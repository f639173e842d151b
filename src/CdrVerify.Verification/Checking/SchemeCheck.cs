using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Corpus;
using CdrVerify.Verification.Outside;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>Everything that one scheme is put through.</summary>
internal static class SchemeCheck
{
    /// <param name="repeat">The command that repeats the check.</param>
    public static Plan Plan(IScheme scheme, string repeat, Ladder? ladder = null, IScheme? like = null, string inputs = "")
    {
        var plan = new Plan($"Check of {scheme.Id}", [scheme], repeat) { Inputs = inputs };
        (ladder ?? new Ladder(scheme)).AddTo(plan);
        if (like is not null)
        {
            Likeness.AddTo(plan, like);
        }

        // Each solve of a command costs a process, so it is spared the corpus's hundreds.
        return scheme is CommandScheme ? ClaimCoverage.AddTo(plan) : StandardCorpus.AddTo(plan).WithoutLongStudies();
    }
}
