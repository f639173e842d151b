using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.Papers;

/// <summary>The figures of Yonzan's notes, on ten linear elements with u(0) = 0 and u(1) = 1. Figure 2 is an erratum.</summary>
internal static class YonzanExperiments
{
    /// <summary>The lowest value at Pe = Da = 10, from the independent prototype that the schemes were specified with.</summary>
    private static readonly (string Scheme, double Lowest)[] Undershoots = [("fem-galerkin-p1", -0.331), ("fem-supg-p1", 0), ("fem-ppv", 0)];

    public static void AddTo(Plan plan)
    {
        plan.ForScheme(
            new(SourcePages.Yonzan, "figure-1", "Galerkin at Pe = 0.1 and 10 (figure 1)", ["−u″ + 20 Pe u′ = 0  on [0, 1],  u(0) = 0,  u(1) = 1"],
                "The nodal values are (rⁱ − 1) / (r¹⁰ − 1) with r = (1 + Pe) / (1 − Pe), to 1e-11: smooth at Pe = 0.1, alternating at 10."),
            "fem-galerkin-p1",
            Galerkin);

        var reacting = PecletDamkohlerPlane.Line(10, 10, 0);
        var topic = SourcePages.Yonzan.Topic(
            BuiltIn.Line(reacting), "The lowest nodal value is −0.331 for Galerkin and 0 for SUPG and PPV, to three decimals.");
        topic = topic with { Id = "figures-3-4", Title = "Pe = 10 and Da = 10 (figures 3 and 4)" };
        foreach (var (id, lowest) in Undershoots)
        {
            plan.ForScheme(topic, id, scheme => Reacting(scheme, reacting, lowest));
        }
    }

    private static Finding Galerkin(IScheme scheme)
    {
        SweepPoint[] sweep = [.. ((double[])[0.1, 10]).Select(peclet => SweepPoint.Solve(scheme, peclet, PecletSweeps.BoundaryDriven(peclet)))];
        static double Discrete(double peclet, Point node)
        {
            double r = (1 + peclet) / (1 - peclet);
            return (Math.Pow(r, Math.Round(node.X * PecletSweeps.Cells)) - 1) / (Math.Pow(r, PecletSweeps.Cells) - 1);
        }

        double gap = sweep.Select(point => point.Solution.NodalError(node => Discrete(point.Peclet, node))).Aggregate(Math.Max);
        var rows =
            from point in sweep
            from node in point.Solution.Points
            let values = (double[])[point.Exact.At(node.X), Discrete(point.Peclet, node), point.Solution.At(node)]
            select (Entry[])[Entry.Brief(point.Peclet), Entry.Brief(node.X), .. values.Select(u => Entry.Fixed(u, 6))];
        return Finding.Require(gap <= PecletSweeps.RoundOff, $"differs from the closed form of the discrete solution by {gap.Scientific(2)}") with
        {
            Headline = gap.Scientific(2),
            Figures = [.. sweep.Select(point => point.Figure($"Pe = {point.Peclet.Brief()}", scheme.Id))],
            Tables = [new("Nodal values", ["Pe", "x", "exact", "closed form of the scheme", "computed"], [.. rows])],
        };
    }

    private static Finding Reacting(IScheme scheme, AnalyticSolution exact, double expected)
    {
        var point = SweepPoint.Solve(scheme, 10, exact);
        double lowest = Math.Round(point.Solution.Minimum, 6) + 0.0;
        return Finding.Require(Math.Abs(lowest - expected) <= 5e-4, $"lowest value {lowest.Fixed(3)}, expected {expected.Fixed(3)}") with
        {
            Headline = $"min {lowest.Fixed(3)}",
            Figures = [point.Figure("Pe = 10, Da = 10", scheme.Id)],
            Tables =
            [
                Table.OfOneRow(
                    "Lowest nodal values", ("scheme", scheme.Id), ("expected", Entry.Fixed(expected, 3)), ("computed", Entry.Fixed(lowest, 6))),
            ],
        };
    }
}
