using System.Diagnostics;
using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>A problem of the literature whose solution lies between two bounds, with a layer that a line crosses.</summary>
/// <param name="Nodes">Along each axis, less one; for a mesh file, the parts into which P1 cuts its edges.</param>
/// <param name="Probes">Places away from the layers where theory knows the solution.</param>
/// <param name="Width">The true distance from 90 % to 10 % along the cut, where it is known.</param>
internal sealed record Benchmark(
    string Case, int[] Nodes, double Highest, (Point From, Point To) Cut, (Point At, double Value)[] Probes, string Width);

/// <summary>The field's benchmarks, scored by overshoot, undershoot, layer width and cost.</summary>
internal static class Benchmarks
{
    /// <summary>The probes' values have three decimals.</summary>
    private const double ProbeDigits = 5e-4;

    private const double BoundTolerance = 1e-8;
    private const int CutSamples = 2000;

    private const string Criterion =
        "Away from the layers the solution is no steeper than a half wave. It is within (π/n)^q / 2 of the range of what theory gives there, for n "
        + "nodes along an axis and order q. A bounded scheme keeps its bounds to 1e-8; for any other, to leave them by more than 1 % is a weakness. "
        + "Layer width and cost are scored, not judged.";

    private static readonly string[] Schemes = ["fvm-upwind", "fvm-cell-van-leer", "fem-supg-p1", "fem-ppv", "fem-afc", "fem-supg-p2"];

    private static readonly Benchmark[] All =
    [
        new("smith-hutton", [48, 24], 2, (new(0), new(1)), [(new(0.1), 2), (new(0.9), 0)], "about 0.2"),
        new("hemker", [1], 1, (new(4, 0), new(4, 3)), [(new(2), 1), (new(4, 2.8), 0), (new(-2.5, 1), 0)], "0.0725"),
        new("hughes-skew-step", [32], 1, (new(0.8, 0.25), new(0, 0.25)), [(new(0.6, 0.7), 1), (new(0.05, 0.1), 0)], "0"),
        new("double-glazing", [32], 1, (new(1), new(0)), [(new(0), 0.25)], "unknown"),
        new("eriksson-johnson", [32], 1, (new(0.5, 0.5), new(1, 0.5)), [(new(0.5, 0.5), 0.995), (new(0.5, 0.25), 0.704)], "0.002"),
    ];

    private static readonly StudyKind Kind = new(
        "benchmarks", "Benchmarks", "The field's test problems. The table gives the larger of overshoot and undershoot.");

    public static void AddTo(Plan plan)
    {
        SmithHutton.AddTo(plan, Kind);
        foreach (var benchmark in All)
        {
            var problem = BuiltIn.Problem(benchmark.Case);
            plan.ForEachScheme(Kind.Topic(problem, Criterion), problem, scheme => Score(benchmark, problem, scheme), among: Schemes);
        }
    }

    private static Finding Score(Benchmark benchmark, Problem problem, IScheme scheme)
    {
        var resolution = new Resolution([.. benchmark.Nodes.Select(count => Math.Max(1, count / (scheme.Traits.ElementDegree ?? 1)))]);
        var clock = Stopwatch.StartNew();
        var solution = scheme.Solve(problem, resolution);
        double seconds = clock.Elapsed.TotalSeconds, over = Math.Max(0, solution.Maximum - benchmark.Highest), under = Math.Max(0, -solution.Minimum);
        double miss = benchmark.Probes.Select(probe => Math.Abs(solution.At(probe.At) - probe.Value)).Aggregate(Math.Max) / benchmark.Highest;
        double limit = ProbeDigits + Math.Pow(Math.PI / Math.Sqrt(solution.Values.Count), scheme.Traits.ConvectiveOrder ?? 1) / 2;
        List<Finding> parts =
        [
            Finding.Require(miss <= limit, $"off by {miss.Scientific(2)} of the range away from the layers (limit {limit.Scientific(2)})"),
            .. Weaknesses.Excursion(Math.Max(over, under) / benchmark.Highest, "at the layers"),
        ];
        if (scheme.Traits is { BoundedUpToPeclet: double.PositiveInfinity, BoundHoldsInGeneral: true })
        {
            parts.Add(Finding.Require(Math.Max(over, under) <= BoundTolerance, $"leaves its bounds by {Math.Max(over, under).Scientific(2)}"));
        }

        var cut = Along(benchmark.Cut, solution, scheme.Id);
        return Finding.All(parts) with
        {
            Headline = Math.Max(over, under) <= BoundTolerance ? "none" : Math.Max(over, under).Brief(2),
            Tables =
            [
                Table.OfOneRow(
                    $"Scores (true layer width: {benchmark.Width})",
                    ("scheme", scheme.Id),
                    ("overshoot", Entry.Scientific(over)),
                    ("undershoot", Entry.Scientific(under)),
                    ("layer width", Entry.Brief(LayerWidth(cut), 3)),
                    ("nodes", solution.Values.Count),
                    ("seconds", Entry.Fixed(seconds, 3))),
            ],
            Figures =
            [
                Pictures.Field(solution, scheme.Id, FieldView.Contours),
                new LineFigure($"From {benchmark.Cut.From.Describe(2)} to {benchmark.Cut.To.Describe(2)}", new("distance"), new("u"), [cut]),
            ],
        };
    }

    private static Series Along((Point From, Point To) cut, Solution solution, string label)
    {
        double[] fractions = [.. Enumerable.Range(0, CutSamples + 1).Select(i => (double)i / CutSamples)];
        return new(
            label,
            [.. fractions.Select(fraction => fraction * (cut.To - cut.From).Length)],
            [.. fractions.Select(fraction => solution.At(cut.From + fraction * (cut.To - cut.From)))],
            SeriesStyle.Line);
    }

    /// <summary>The distance in which the cut first falls from 90 % to 10 % of its whole drop; null if the nodes stop short of the drop.</summary>
    private static double? LayerWidth(Series cut)
    {
        double Reaches(double share) => cut.X[Array.FindIndex(cut.Y, u => u <= cut.Y[^1] + share * (cut.Y[0] - cut.Y[^1]))];
        return cut.Y[0] - cut.Y[^1] > 0.3 ? Reaches(0.1) - Reaches(0.9) : null;
    }
}
