using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>Whether schemes approach one field, where no exact solution is known.</summary>
internal sealed class Approach(Problem problem)
{
    public const string Criterion =
        "The root-mean-square difference from a reference field, at the scheme's nodes, falls with each refinement and ends below 5 % of that "
        + "field, less its offset from zero. "
        + "The reference is the closed form where there is one, else fem-supg-p3 on a finer mesh. Agreement is evidence, not proof.";

    /// <summary>What first-order schemes reach on the standard meshes, for a solution without layers.</summary>
    private const double LargestDifference = 0.05;

    /// <summary>Differences this small are the reference's own error or round-off, and need not fall further.</summary>
    private const double Indistinguishable = 1e-7;

    private readonly Lazy<Func<Point, double>> reference = new(() => AnalyticSolution.Of(problem) is { } closedForm
        ? point => closedForm.At(point.X)
        : Reference(problem).At);

    public static Solution Reference(Problem problem)
    {
        int cells = (problem.Domain.Mesh, problem.Dimension, problem.Time) switch
        {
            ({ } mesh, _, _) => mesh.CellCount > 1000 ? 2 : 4,
            (_, 1, _) => 1000,
            (_, 2, null) => 50,
            (_, 2, _) => 25,
            _ => 10,
        };
        return SchemeCatalogue.Get("fem-supg-p3").SolveOnce(problem, new Resolution(cells) { Steps = 256, Stepper = Stepper.Bdf2 });
    }

    public Finding Investigate(IScheme scheme) => Measure(scheme).Finding;

    public (Finding Finding, Convergence Differences) Measure(IScheme scheme)
    {
        double size = 0;
        var levels = StandardLevels.For(scheme, problem).Select(level => level with { Stepper = Stepper.Bdf2 });
        var convergence = Convergence.Measure(problem, scheme, levels, solution =>
        {
            double[] target = Array.ConvertAll(solution.Layout.Points, point => reference.Value(point));
            double offset = ValueRange.Of(target).Offset;
            size = solution.Layout.DiscreteNorms(Array.ConvertAll(target, value => value - offset)).L2;
            return solution.Layout.DiscreteNorms(Vectors.Subtract(solution.Nodal, target)) with { H1 = null };
        });
        double[] differences = [.. convergence.Errors(Norm.L2).Select(error => error == 0 ? 0 : error / size)];
        bool falls = OrderEstimator.Pairwise(convergence.Spacings, differences).Zip(differences[1..])
            .All(step => step.First > OrderEstimator.Stalled || step.Second <= Indistinguishable);
        string detail = $"relative differences from the reference: {string.Join(", ", differences.Select(value => value.Scientific(2)))}";
        string peclet = convergence.Regime.Peclet.Brief(3);
        var finding = falls && differences[^1] <= LargestDifference
            ? new Finding(Verdict.Pass, detail)
            : new Finding(
                Verdict.Inconclusive, $"{detail}; these meshes show no agreement, at a cell Péclet number of {peclet}{Doubts.Of(convergence)}");
        finding = finding with
        {
            Headline = differences[^1].Scientific(2),
            Tables = [convergence.Table() with { Title = "Differences from the reference, and their rates" }],
            Figures = [convergence.CostFigure() with { Title = "Difference from the reference against unknowns", Y = new("L2 difference", true) }],
        };
        return (finding, convergence);
    }
}
