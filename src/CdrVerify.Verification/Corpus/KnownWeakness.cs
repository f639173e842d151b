using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>The regimes in which theory says that a method, correctly written, misses its order on a smooth solution.</summary>
internal static class KnownWeakness
{
    /// <summary>The finding in such a regime; null where the study is to be judged as any other.</summary>
    public static Finding? Of(Convergence study)
    {
        var (scheme, regime) = (study.Scheme, study.Regime);
        var inL2 = study with { Norms = [Norm.L2] };
        if (!study.InTime && regime.Peclet > 1 && scheme.Traits.ConvectiveOrder is null)
        {
            var hopeful = new Reclaimed(scheme, scheme.Traits with { ConvectiveOrder = scheme.Traits.Order });
            var usual = (inL2 with { Scheme = hopeful, RejectsHigherOrder = false }).Judge();
            return usual.Verdict == Verdict.Pass ? usual : Weak(study, usual, "it claims no order at large Péclet numbers");
        }

        if (!study.InTime && regime is { Peclet: <= 1, Reaction: > 1 } && scheme.Traits.CellCentred)
        {
            var orders = study.Judge();
            return orders.Verdict == Verdict.Pass
                ? null
                : Weak(study, orders, "where s h² > k, the error next to a Dirichlet wall does not fall").And(WallError(study));
        }

        return inL2.Judge().Verdict != Verdict.Pass && (scheme as DiscreteScheme)?.Caveat(study.Problem, study.Levels[^1].Resolution) is { } caveat
            ? Weak(study, study.Judge(), caveat)
            : null;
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
        double OfDiffusion(int axis) => Largest(problem.Diffusion) * Largest(u.Derivative(axis).Derivative(axis)) / 4;
        double OfUpwinding(int axis) => Largest(problem.Velocity[axis]) * Largest(u.Derivative(axis)) / 2;
        double reaction = problem.Reaction.At(points, 0).Min();
        double limit = Enumerable.Range(0, problem.Dimension).Sum(axis => OfDiffusion(axis) + OfUpwinding(axis)) / reaction;
        double error = study.Levels.Max(level => level.Errors.Max);
        return Finding.Require(error <= limit, $"largest error {error.Scientific(2)}, where theory allows {limit.Scientific(2)}");
    }

    private sealed record Reclaimed(IScheme Scheme, SchemeTraits Traits) : IScheme
    {
        public string Id => Scheme.Id;

        public Solution Solve(Problem problem, Resolution resolution) => Scheme.Solve(problem, resolution);
    }
}
