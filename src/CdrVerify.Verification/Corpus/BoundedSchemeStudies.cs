using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>The textbook's values for the cell-centred schemes, and the layers that the limited schemes must keep within bounds.</summary>
internal static class BoundedSchemeStudies
{
    /// <summary>Half a unit in the fourth decimal, the last that is printed.</summary>
    private const double PrintedDigits = 5e-5;

    /// <summary>Far above what the nonlinear iteration leaves, and far below any overshoot of a linear scheme.</summary>
    private const double Slack = 1e-8;

    /// <summary>A layer widens as h^(1/2) under upwinding and as h^(2/3) at second order, a factor of 0.6 on these cells.</summary>
    private const double Sharper = 0.75;

    private const int Cells = 20;

    /// <summary>Along the mesh's diagonals, across them, and between, into each quadrant.</summary>
    private static readonly int[] Angles = [20, 45, 135, 240, 290];

    private static readonly (string Limited, string Upwind)[] LimitedAndUpwind =
        [("fvm-cell-van-leer", "fvm-cell-upwind"), ("fvm-cell-minmod", "fvm-cell-upwind"), ("fem-afc", "fvm-upwind")];

    private static readonly StudyKind Kind = new(
        "bounded",
        "Bounded schemes",
        "Cell-centred volumes against a textbook, and limited schemes on layers that no mesh here resolves. "
        + "The table gives the difference from the book, the range of the solution, or the width of a step over that which upwinding leaves.");

    public static void AddTo(Plan plan)
    {
        AddTextbook(plan);
        var layers = BuiltIn.Problem("cdr-solv-constant-source");
        plan.ForScheme(
            Kind.Topic(
                layers,
                "On 20 × 20 cells the solution stays within [0, 1] to 1e-8. On the centre line, up to two cells from the outflow, it is x to 1e-3."),
            "fem-afc",
            scheme => Layers(layers, scheme));
        foreach (int angle in Angles)
        {
            var step = BuiltIn.Case("carried-step").With(("angle", angle)) with
            {
                Name = $"step-{angle.Text()}",
                Title = $"A step carried at {angle.Text()}°",
            };
            var topic = Kind.Topic(step, "On 20 × 20 cells the solution stays within [0, 1] to 1e-8. "
                + "Its smearing, the integral of u (1 − u), is at most 0.75 of that which upwinding leaves on the same nodes.");
            foreach (var (id, upwind) in LimitedAndUpwind)
            {
                plan.ForScheme(topic, id, scheme => Step(step, scheme, SchemeCatalogue.Get(upwind)));
            }
        }
    }

    public static double Smearing(Solution solution) =>
        solution.Nodal.Zip(solution.Layout.Volumes, (u, volume) => volume * Math.Abs(u * (1 - u))).Sum();

    private static void AddTextbook(Plan plan)
    {
        const string criterion =
            "Each value rounds to the four decimals of their chapter 5. These are second-hand: we read them in code and notes that quote the book.";
        foreach (var (id, numbers) in BuiltIn.NamedRows("published/five-cells"))
        {
            var line = new AnalyticSolution(K: 0.1, A: numbers[0], S: 0, F: 0, Left: 1, Right: 0);
            var problem = BuiltIn.Line(line) with
            {
                Name = $"five-cells-{line.A.Brief().Replace('.', '-')}",
                Title = $"Versteeg and Malalasekera's five cells, a = {line.A.Brief()}",
            };
            plan.ForScheme(Kind.Topic(problem, criterion), id, scheme => Textbook(line, numbers[1..], scheme));
        }
    }

    private static Finding Textbook(AnalyticSolution line, double[] printed, IScheme scheme)
    {
        var solution = PecletSweeps.Solve(scheme, line, printed.Length);
        Point[] centres = [.. printed.Select((_, cell) => new Point((cell + 0.5) / printed.Length))];
        Entry[] Row(Point centre, double value) => [scheme.Id, Entry.Brief(centre.X), Entry.Fixed(value, 4), Entry.Fixed(solution.At(centre), 6)];
        return FieldComparison.Of(solution, (centres, printed)).Within(PrintedDigits, "the book's values (second-hand)") with
        {
            Tables = [new("Published (second-hand) and computed values", ["scheme", "x", "published", "computed"], [.. centres.Zip(printed, Row)])],
            Figures = [Pictures.Profiles("Solutions on 5 cells", Pictures.Profile(line), Pictures.Profile(solution, scheme.Id))],
        };
    }

    private static Finding Layers(Problem problem, IScheme scheme)
    {
        var solution = scheme.SolveOnce(problem, new Resolution(Cells));
        double error = Enumerable.Range(0, Cells - 1).Select(i => (double)i / Cells)
            .Select(x => Math.Abs(solution.At(new Point(x, 0.5)) - x)).Aggregate(Math.Max);
        return Finding.All(InBounds(solution), Finding.Require(error <= 1e-3, $"differs from x on the centre line by {error.Scientific(2)}")) with
        {
            Headline = $"{solution.Minimum.Brief(4)} to {solution.Maximum.Brief(4)}",
            Figures = [Pictures.Field(solution, $"{scheme.Id} on 20 × 20 cells", FieldView.Surface)],
        };
    }

    private static Finding Step(Problem problem, IScheme scheme, IScheme upwind)
    {
        Solution solution = scheme.Solve(problem, new Resolution(Cells)), smeared = upwind.SolveOnce(problem, new Resolution(Cells));
        double ratio = Smearing(solution) / Smearing(smeared);
        return Finding.All(InBounds(solution), Finding.Require(ratio <= Sharper, $"smearing {ratio.Fixed()} of that of {upwind.Id}")) with
        {
            Headline = ratio.Fixed(),
            Figures = [Pictures.Field(solution, $"{scheme.Id} on 20 × 20 cells", FieldView.Contours)],
        };
    }

    private static Finding InBounds(Solution solution)
    {
        double excursion = Math.Max(0, Math.Max(-solution.Minimum, solution.Maximum - 1));
        return Finding.Require(excursion <= Slack, $"leaves [0, 1] by {excursion.Scientific(2)}");
    }
}
