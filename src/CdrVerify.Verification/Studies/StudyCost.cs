using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;

namespace CdrVerify.Verification.Studies;

/// <summary>A rough estimate of a study's work, by which shards are balanced. The unit is a 1D study of a grid scheme.</summary>
internal static class StudyCost
{
    public static double Of(IScheme scheme, Problem? problem) =>
        Math.Pow(10, (problem?.Dimension ?? 1) - 1) * (problem?.Time is null ? 1 : 5) * (1 + (scheme.Traits.ElementDegree ?? 0));
}
