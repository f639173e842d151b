using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>The regimes in which theory says that a method, correctly written, misses its order on a smooth solution.</summary>
internal static class KnownWeakness
{
    /// <summary>Null where theory promises the order, or where the scheme reaches it all the same.</summary>
    public static Finding? Of(Convergence study)
    {
        var (scheme, regime) = (study.Scheme, study.Regime);
        if (regime.Peclet > 1 && scheme.Traits.ConvectiveOrder is null)
        {
            var unclaimed = (study with { HasClaim = false }).Judge();
            return Weak(study, unclaimed, "claims no order at large Péclet numbers");
        }

        bool hasWallError = regime.Reaction > 1 && scheme.Traits.CellCentred;
        string? caveat = hasWallError ? null : (scheme as DiscreteScheme)?.Caveat(study.Problem, study.Levels[^1].Resolution);
        if ((!hasWallError && caveat is null) || study.Judge() is not { Verdict: not Verdict.Pass } missed)
        {
            return null;
        }

        return hasWallError
            ? Weak(study, missed, "where s h² > k, the error next to a Dirichlet wall does not fall").And(WallError(study))
            : Weak(study, missed, caveat!);
    }

    private static Finding Weak(Convergence study, Finding orders, string reason) => orders with
    {
        Verdict = Verdict.Weakness,
        Size = study.FinestError,
        Detail = $"the finest error is {study.FinestError.Scientific(2)} times the range, at L2 order {orders.Headline}: {reason}",
    };

    /// <summary>
    /// The half cell's gradient is off by h u″ / 4, which the reaction balances with an error of k u″ / 4s. Upwinding adds a u′ / 2s.
    /// A cell in a corner has a wall across each axis.
    /// </summary>
    private static Finding WallError(Convergence study)
    {
        var problem = study.Problem;
        var (u, points) = (problem.Exact!, ProblemSamples.Interior(problem.Domain));
        double Largest(Field field) => Vectors.MaxNorm(field.At(points, 0));
        double limit = Enumerable.Range(0, problem.Dimension).Sum(axis =>
            Largest(problem.Diffusion) * Largest(u.Derivative(axis).Derivative(axis)) / 4 + Largest(problem.Velocity[axis]) * Largest(u.Derivative(axis)) / 2)
            / problem.Reaction.At(points, 0).Min();
        double error = study.Levels.Max(level => level.Errors.Max);
        return Finding.Require(error <= limit, $"largest error {error.Scientific(2)}, where theory allows {limit.Scientific(2)}");
    }
}
