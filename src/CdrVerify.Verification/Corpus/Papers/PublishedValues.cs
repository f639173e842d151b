using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.Papers;

/// <summary>Yang and Silvester's tables, in references/published.</summary>
internal static class PublishedValues
{
    /// <summary>Half a unit in the eighth decimal, the last that is printed.</summary>
    public const double PrintedDigits = 5e-9;

    private static readonly StudyKind Kind = SourcePages.YangSilvester;

    public static IReadOnlyList<(string Case, string Table, string[] Schemes)> Tables { get; } =
    [
        ("model-1d", "central", ["fdm-central", "fvm-hybrid", "fem-galerkin-p1"]),
        ("model-1d", "artificial", ["fdm-artificial", "fdm-weighted-upwind", "fem-supg-p1"]),
        ("model-1d", "upwind", ["fvm-upwind"]),
        ("model-2d", "central", ["fdm-central"]),
        ("model-2d", "artificial", ["fdm-artificial"]),
    ];

    public static void AddTo(Plan plan)
    {
        foreach (var tables in Tables.GroupBy(table => table.Case))
        {
            var topic = Kind.Topic(BuiltIn.Problem(tables.Key), "On 5 cells, each interior value rounds to the eight decimals that are printed.");
            foreach (var (name, table, ids) in tables)
            {
                foreach (string id in ids)
                {
                    plan.ForScheme(topic, id, scheme => Investigate(scheme, name, table));
                }
            }
        }

        string[] sweep = ["−u″ + a u′ = 1  on [0, 1],  u(0) = u(1) = 0,  a = 20 Pe"];
        plan.ForScheme(
            new(Kind, "hybrid-sweep", "The hybrid scheme's error along the sweep", sweep,
                "On 10 cells the nodal error is below 5e-3, except at Pe = 1."),
            "fvm-hybrid",
            HybridErrors);
    }

    public static Finding Investigate(IScheme scheme, string name, string table)
    {
        var (problem, printed) = (BuiltIn.Problem(name), BuiltIn.Field($"published/{name}.{table}"));
        var solution = scheme.SolveOnce(problem, new Resolution(5));
        string[] columns = ["scheme", "point", "published", "computed"];
        Entry[] Row(Point point, double value) =>
            [scheme.Id, point.Describe(problem.Dimension), Entry.Fixed(value, 8), Entry.Fixed(solution.At(point), 8)];
        return FieldComparison.Of(solution, printed).Within(PrintedDigits, $"the printed table ({table})") with
        {
            Tables = [new("Published and computed values", columns, [.. printed.Points.Zip(printed.Values, Row)])],
            Figures = problem.Dimension == 1
                ? [Pictures.Profiles("Solutions on 5 cells", Pictures.Profile(AnalyticSolution.Of(problem)!), Pictures.Profile(solution, scheme.Id))]
                : [Pictures.Field(solution, $"{scheme.Id} on 5 × 5 cells", FieldView.Surface)],
        };
    }

    private static Finding HybridErrors(IScheme scheme)
    {
        double[] errors = [.. PecletSweeps.Published.Select(peclet => PecletSweeps.SourceDriven(peclet))
            .Select(line => PecletSweeps.Solve(scheme, line).NodalError(point => line.At(point.X)))];
        var pairs = PecletSweeps.Published.Zip(errors).ToArray();
        return Finding.Require(
            pairs.All(pair => pair.First == 1 ? pair.Second > 5e-3 : pair.Second < 5e-3),
            $"errors {string.Join(", ", pairs.Select(pair => $"{pair.Second.Scientific(2)} (Pe {pair.First.Brief()})"))}") with
        {
            Headline = errors.Max().Scientific(2),
            Figures = [Pictures.LogLog("Largest nodal error", "Pe", "error", new(scheme.Id, [.. PecletSweeps.Published], errors))],
        };
    }
}
