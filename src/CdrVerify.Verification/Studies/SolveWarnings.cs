using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Regularity;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Verification.Studies;

/// <summary>What is known to be wrong with one solution, without a reference.</summary>
internal static class SolveWarnings
{
    /// <param name="isUniform">False for an adapted mesh, whose cells are not those of the resolution.</param>
    public static IEnumerable<string> Of(Problem problem, IScheme scheme, Resolution resolution, Solution solution, bool isUniform)
    {
        if (problem.Flow is not null)
        {
            yield break;
        }

        string? caveat = (scheme as DiscreteScheme)?.Caveat(problem, resolution);
        var bounds = SolutionBounds.Of(problem);
        if (bounds?.Excursion(solution.Minimum, solution.Maximum) is > SolutionBounds.Visible and var share && !SolutionBounds.MayMissPeak(problem))
        {
            yield return $"the solution lies in [{bounds.Low.Brief()}, {bounds.High.Brief()}], but these values run from "
                + $"{solution.Minimum.Brief(3)} to {solution.Maximum.Brief(3)}, which is outside by {share.Brief(2)} times the range. "
                + $"That is a weakness of the method: {caveat ?? $"{scheme.Id} is not bounded here. Refine, or take a bounded scheme"}";
        }
        else if (caveat is not null)
        {
            yield return caveat;
        }

        if (isUniform && !scheme.Traits.HasOwnStudies && DataFeatures.Of(problem).UnresolvedBy(resolution) is { } feature)
        {
            yield return Obstacles.Unresolved(feature, "these").Explanation;
        }
    }
}
