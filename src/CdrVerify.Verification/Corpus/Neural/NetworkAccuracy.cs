using System.Diagnostics;
using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Regularity;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Neural;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.References;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.Neural;

/// <summary>A trained network against the true solution, with SUPG's error and cost beside its own.</summary>
internal static class NetworkAccuracy
{
    /// <summary>Of the solution's range: what is asked where layers are mild, up to |a| L / k = 20 in 1D.</summary>
    public const double Tight = 1e-3;

    /// <summary>What is asked of any other problem: about the width of a plotted line.</summary>
    public const double Loose = 1e-2;

    private const string Rival = "fem-supg-p1";

    public static string Criterion(double tolerance) =>
        "For pinn, which claims no order, the largest error, on points that crowd towards the walls, "
        + $"is within {tolerance.Brief()} of the solution's "
        + "range. Without a known solution, fem-supg-p3 on a fine mesh stands in for it. Times are shown, never judged.";

    /// <param name="cells">Of SUPG's mesh, and of the nodes at which both are drawn.</param>
    public static Finding Investigate(Problem problem, double tolerance, int cells)
    {
        if (StrongForm.Refusal(problem) is { } reason)
        {
            return new(Verdict.Inconclusive, $"pinn {reason}") { Headline = "refused" };
        }

        if (DataFeatures.Of(problem).UnresolvedBy(new Resolution(ProbeCells(problem.Domain))) is { } feature)
        {
            return Obstacles.Unresolved(feature, "the probes'").ToFinding();
        }

        var comparison = problem.Exact is null ? new ReferenceComparison(problem) : null;
        if (comparison?.Fault is { } fault)
        {
            return fault;
        }

        var (trained, seconds) = Timed(() => new PinnScheme().Train(problem));
        return Judge(trained, tolerance, cells, seconds, comparison?.Reference);
    }

    /// <param name="reference">By default, the exact solution.</param>
    public static Finding Judge(TrainedNetwork trained, double tolerance, int cells, double seconds, Reference? reference = null)
    {
        var (problem, mesh) = (trained.Problem, new Resolution(cells));
        reference ??= problem.Exact is null ? new ReferenceComparison(problem).Reference! : ExactReference.Of(problem);
        Func<Point, double> truth = reference.At;
        string source = reference is ComputedReference ? "reference" : "exact";

        // The second solve is timed, because the first is mostly compilation.
        var rival = SchemeCatalogue.Get(Rival).Solve(problem, mesh);
        var (_, rivalSeconds) = Timed(() => SchemeCatalogue.Get(Rival).Solve(problem, mesh));
        var probes = Probes(problem.Domain);
        double[] expected = Array.ConvertAll(probes.Points, point => truth(point));
        double size = ValueRange.Of(expected).Size;
        Solution Error(Func<Point, double> u) => new(probes, Vectors.Subtract(Array.ConvertAll(probes.Points, point => u(point)), expected));
        var (nodal, error, rivalError) = (trained.On(mesh), Error(trained.At), Error(rival.At));

        Entry[] Row(string id, Solution atNodes, Solution everywhere, int unknowns, int equations, int steps, double time) =>
        [
            id, Entry.Scientific(atNodes.NodalError(truth) / size), Entry.Scientific(everywhere.Magnitude / size),
            unknowns, equations, steps, Entry.Brief(time, 2),
        ];
        var table = new Table(
            $"Relative error and cost of pinn, and of SUPG on {cells.Text()} cells",
            ["scheme", "error at the nodes", "error anywhere", "unknowns", "equations", "steps", "seconds"],
            [
                Row(PinnScheme.Name, nodal, error, trained.Network.Weights.Length, trained.Points, trained.Losses.Length, seconds),
                Row(Rival, rival, rivalError, rival.Values.Count, rival.Values.Count, 1, rivalSeconds),
            ]);
        string title = $"pinn on {cells.Text()} cells";
        Figure[] fields = problem.Dimension == 1
            ? [Profiles(trained, new(probes, expected), source, rival), ErrorProfiles(error, rivalError, size)]
            : [Pictures.Field(nodal, title, FieldView.Contours), Pictures.Error(error, problem, "Error of pinn", PinnScheme.Name)];

        double relative = error.Magnitude / size;
        string detail = $"differs from the {source} solution by {relative.Scientific(2)} of its range (limit {tolerance.Scientific(2)}), "
            + $"at a relative residual of {trained.Residual.Scientific(2)}";
        var finding = Study.Attempt(() =>
        {
            trained.RequireConvergence();

            // A reference field may be the one that is wrong.
            bool isClose = relative + reference.Uncertainty / size <= tolerance;
            var verdict = isClose ? Verdict.Pass : reference is ComputedReference ? Verdict.Inconclusive : Verdict.Fail;
            return new(verdict, detail) { Headline = relative.Scientific(2) };
        });
        return finding with { Tables = [table], Figures = trained.Losses.Length > 0 ? [.. fields, LossCurve(trained.Losses)] : fields };
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    private static int ProbeCells(Box box) => box.Dimension == 1 ? 400 : 48;

    /// <summary>Chebyshev points, so that an error inside a layer is seen.</summary>
    private static TensorGrid Probes(Box box)
    {
        int cells = ProbeCells(box);
        return new(box, [.. Enumerable.Range(0, box.Dimension).Select(axis => Enumerable.Range(0, cells + 1)
            .Select(i => box.FromUnit(default(Point).With(axis, (1 - double.CosPi((double)i / cells)) / 2))[axis]).ToArray())]);
    }

    private static LineFigure Profiles(TrainedNetwork trained, Solution truth, string source, Solution rival) => Pictures.Profiles(
        "The network and SUPG",
        Pictures.Profile(truth, source) with { Style = SeriesStyle.Reference },
        Pictures.Profile(new(truth.Layout, Array.ConvertAll(truth.Layout.Points, trained.At)), PinnScheme.Name),
        Pictures.Profile(rival, Rival));

    private static LineFigure ErrorProfiles(Solution network, Solution rival, double size)
    {
        // Both are exact at the ends, which a logarithmic axis cannot show.
        Series Inside(Solution error, string label) =>
            new(
                label,
                [.. error.Layout.Points[1..^1].Select(point => point.X)],
                [.. error.Nodal[1..^1].Select(value => Math.Abs(value) / size)],
                SeriesStyle.Line);
        return new("Errors of the network and SUPG", new("x"), new("relative error", true), [Inside(network, PinnScheme.Name), Inside(rival, Rival)]);
    }

    private static LineFigure LossCurve(double[] losses) => new(
        "Loss in training",
        new("Levenberg–Marquardt step"),
        new("mean square residual", true),
        [new(PinnScheme.Name, [.. Enumerable.Range(1, losses.Length).Select(step => (double)step)], losses, SeriesStyle.Line)]);
}
