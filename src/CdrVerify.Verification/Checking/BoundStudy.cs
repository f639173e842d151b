using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Checking.Cases;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>Whether a solver makes new extrema at layers and fronts.</summary>
internal static class BoundStudy
{
    public const string Criterion = "No value leaves the bounds of the data by more than 1e-8 of their range, or by more than its printed digits.";

    private const double Tolerance = 1e-8;

    /// <summary>Limited schemes and Crank–Nicolson keep their bounds only up to a Courant number of ½.</summary>
    private const double ImplicitCfl = 0.45;

    public static Resolution Mesh(LadderCase posed, SchemeTraits traits, LadderMeshes meshes, int cells)
    {
        var mesh = meshes.At(cells);
        return posed.Recipe.IsSteady ? mesh : mesh with { Steps = meshes.StepsAt(traits.Cfl ?? ImplicitCfl, mesh), Stepper = Stepper.BackwardEuler };
    }

    public static Finding Run(LadderCase posed, IScheme scheme, LadderMeshes meshes, IReadOnlyList<int>? cells)
    {
        var (low, high) = Fronts.Bounds(posed.Recipe);
        var runs = Workers.Map(cells ?? [meshes.Coarsest, 4 * meshes.Coarsest / (posed.Recipe.Dimension == 3 ? 2 : 1)], count =>
        {
            var solution = scheme.Solve(posed.Problem, Mesh(posed, scheme.Traits, meshes, count));
            double beyond = Math.Max(low - solution.Minimum, solution.Maximum - high) - PrintedValues.Rounding(solution.Nodal);
            return (Cells: count, Solution: solution, Excess: Math.Max(0, beyond) / (high - low));
        });
        var (worstCells, worst, excess) = runs.MaxBy(run => run.Excess);
        string detail = $"on {worstCells.Text()} cells the values run from {worst.Minimum.Brief()} to {worst.Maximum.Brief()}, "
            + $"and the data from {low.Brief()} to {high.Brief()}: beyond them by {excess.Scientific(2)} of the range";
        return Finding.Require(excess <= Tolerance, detail) with
        {
            Headline = excess <= Tolerance ? "within" : $"+{excess.Scientific(2)}",
            Figures = [Pictures.Of(worst, posed.Problem, $"{scheme.Id} on {worstCells.Text()} cells", scheme.Id)],
        };
    }
}
