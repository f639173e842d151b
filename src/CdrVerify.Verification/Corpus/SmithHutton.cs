using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>The outlet profiles of Smith and Hutton (1982), which we have second-hand.</summary>
internal static class SmithHutton
{
    private const double Tolerance = 0.01;

    public static void AddTo(Plan plan, StudyKind kind)
    {
        foreach (double inverse in (double[])[10, 100, 1e3, 1e6])
        {
            var problem = BuiltIn.Case("smith-hutton").With(("k", 1 / inverse));
            string file = $"published/smith-hutton.{inverse.Brief()}";
            bool misprinted = inverse == 1e3;
            var topic = kind.Topic(problem, "On 80 × 40 cells, the outlet values are within 0.01 of " + (misprinted
                ? "those of FEniCS, which two fine meshes agree on. The published row (second-hand) is off by up to 0.016."
                : "the published ones (second-hand)."));
            plan.ForScheme(
                topic with { Id = $"smith-hutton-{inverse.Brief()}", Title = $"Smith–Hutton outlet, 1/k = {inverse.Brief()}" },
                "fem-supg-p2",
                scheme => Investigate(problem, scheme, BuiltIn.Field(file), BuiltIn.Field(misprinted ? $"{file}.corrected" : file).Values));
        }
    }

    private static Finding Investigate(Problem problem, IScheme scheme, (Point[] Points, double[] Values) published, double[] expected)
    {
        var solution = scheme.Solve(problem, new Resolution(80, 40));
        double[] x = [.. published.Points.Select(point => point.X)], computed = [.. published.Points.Select(solution.At)];
        double gap = computed.Zip(expected, (u, value) => Math.Abs(u - value)).Aggregate(Math.Max);
        Entry[] Row(double at, int i) =>
            [Entry.Brief(at), Entry.Fixed(published.Values[i], 3), Entry.Fixed(expected[i], 3), Entry.Fixed(computed[i], 3)];
        Series[] curves = [new(scheme.Id, x, computed, SeriesStyle.Line), new("published", x, published.Values, SeriesStyle.Markers)];
        return Finding.Require(gap <= Tolerance, $"differs by {gap.Fixed(4)} (limit {Tolerance.Brief()})") with
        {
            Headline = $"Δ {gap.Fixed(3)}",
            Tables = [new("Outlet values", ["x", "published", "expected", "computed"], [.. x.Select(Row)])],
            Figures = [Pictures.Profiles("The outlet", curves)],
        };
    }
}
