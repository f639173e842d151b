using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Regularity;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Uncertainty;

namespace CdrVerify.Verification.References;

/// <summary>A fine solution of high order, with an estimate of its error from two coarser ones.</summary>
internal sealed class ComputedReference : Reference
{
    public const string Scheme = "fem-supg-p3";

    /// <summary>Differences that do not shrink give no order, and the error is then taken as Roache's factor times them.</summary>
    private const double CautiousFactor = 3;

    /// <summary>A reference that converges more slowly is more likely unresolved than the solution rough, and excuses no more.</summary>
    private const double LeastOrder = 1;

    /// <summary>A mesh file with no more cells can be cut once more than the schemes' finest level.</summary>
    private const int SmallMesh = 500;

    private readonly Solution finest;

    /// <exception cref="SolveException">One of its solves failed.</exception>
    public ComputedReference(Problem problem)
    {
        var scheme = SchemeCatalogue.Get(Scheme);
        Solution[] levels = [.. Resolutions(problem).Select(resolution => scheme.Solve(problem, resolution))];
        finest = levels[^1];
        Range = new(finest.Minimum, finest.Maximum, ValueRange.OfSolve);
        double far = Difference(levels[0], levels[1], problem), near = Difference(levels[1], levels[2], problem);
        double formal = problem.Time is null ? scheme.Traits.Order : Stepper.Bdf2.Order();
        double observed = Math.Log2(far / near);

        // Two levels can agree by chance, so a difference is not believed to fall faster than theory lets it: at order 1 across a jump.
        double credible = DataFeatures.Of(problem).Jumps.Length > 0 && far > Thresholds.Negligible * Range.Size ? 1 : formal;
        double difference = Math.Max(near, far / Math.Pow(2, credible));
        bool converges = observed >= Thresholds.LeastUnclaimed;
        Uncertainty = difference * (converges ? GridConvergence.SafetyFactor / (Math.Pow(2, Math.Min(observed, credible)) - 1) : CautiousFactor);
        bool isRoundOff = near <= ValueRange.OfSolve * Range.Magnitude;
        bool isRough = converges && !isRoundOff && observed < formal - Thresholds.Tolerance;
        HighestOrder = isRough ? Math.Max(Math.Round(observed, 1), LeastOrder) : double.PositiveInfinity;
    }

    public override ValueRange Range { get; }

    public override double Uncertainty { get; }

    /// <summary>A solution on which cubic elements lose their order lets no scheme do better than they.</summary>
    public override double HighestOrder { get; }

    /// <summary>Coarsest first. The finest is as far beyond the schemes' own levels as a few seconds allow.</summary>
    public static Resolution[] Resolutions(Problem problem)
    {
        int coarsest = (problem.Domain.Mesh, problem.Dimension, problem.Time) switch
        {
            ({ } mesh, _, null) when mesh.Dimension < 3 && mesh.CellCount <= SmallMesh => 2,
            ({ }, _, _) => 1,
            (_, 1, _) => 250,
            (_, 2, null) => 16,
            (_, 2, _) => 6,
            (_, _, null) => 3,
            _ => 2,
        };
        return [.. Enumerable.Range(0, 3).Select(level => new Resolution(coarsest << level) { Steps = 80 << level, Stepper = Stepper.Bdf2 })];
    }

    public override double At(Point point) => finest.At(point);

    /// <summary>At the finer one's nodes, so that what the coarser one misses between its own counts too.</summary>
    private static double Difference(Solution coarse, Solution fine, Problem problem) =>
        fine.Layout.DiscreteNorms(Vectors.Subtract(fine.Nodal, Array.ConvertAll(fine.Layout.Points, coarse.At))).L2
        / Math.Sqrt(problem.Domain.Volume);
}
