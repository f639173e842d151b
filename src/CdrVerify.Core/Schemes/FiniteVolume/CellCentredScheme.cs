using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteVolume;

/// <summary>Finite volumes with the unknowns at the centres of a grid's cells, so that a wall is half a cell away.</summary>
internal sealed class CellCentredScheme(string id, CellRule rule, SchemeTraits traits)
    : DiscreteScheme(id, traits with { Family = "Cell-centred volumes", CellCentred = true, Conservative = true, Transient = rule.Limiter is null })
{
    internal override IDiscretization Discretize(Problem problem, Resolution resolution) =>
        rule.Limiter is { } limiter ? new LimitedBalances(problem, resolution, rule, limiter) : new CellBalances(problem, resolution, rule);
}
