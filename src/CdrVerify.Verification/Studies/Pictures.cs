using CdrVerify.Core;
using CdrVerify.Core.Meshes;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>Solutions as the data of figures.</summary>
internal static class Pictures
{
    private const int MostMarkers = 70;
    private const int CellsOverScatter = 32;

    /// <summary>A profile over the exact solution in 1D; contours otherwise.</summary>
    public static Figure Of(Solution solution, Problem problem, string title, string label, FieldView view = FieldView.Contours)
    {
        if (problem.Dimension > 1)
        {
            return Field(solution, title, view);
        }

        double[] xs = problem.Domain.Divide(0, 400);
        Series[] exact = problem.Exact is { } u ? [new("exact", xs, Array.ConvertAll(xs, x => u.At(new Point(x), solution.Time)), SeriesStyle.Reference)] : [];
        return Profiles(title, [.. exact, Profile(solution, label)]);
    }

    public static Figure Error(Solution error, Problem problem, string title, string label) => problem.Dimension == 1
        ? Profiles(title, Profile(error, label)) with { Y = new("error") }
        : Field(error, title, FieldView.Contours) with { Quantity = "error" };

    public static FieldFigure Field(Solution solution, string title, FieldView view)
    {
        if (solution.Layout is PointCloud)
        {
            var (lower, upper) = CellLocator.Bounds(solution.Layout.Points);
            var grid = TensorGrid.Vertices(new Box(2, lower, upper), new Resolution(CellsOverScatter));
            solution = new Solution(grid, Array.ConvertAll(grid.Points, solution.At));
        }

        var points = solution.Layout.Points;
        return new(title, view, [.. points.Select(point => point.X)], [.. points.Select(point => point.Y)], solution.Nodal, solution.Layout.LinearCells());
    }

    public static LineFigure Profiles(string title, params Series[] series) => new(title, new("x"), new("u"), series);

    public static Series Profile(Solution solution, string label)
    {
        int[] order = solution.SortedNodes();
        return new(
            label,
            Array.ConvertAll(order, node => solution.Points[node].X),
            Array.ConvertAll(order, node => solution.Values[node]),
            order.Length <= MostMarkers ? SeriesStyle.LineAndMarkers : SeriesStyle.Line);
    }

    public static Series Profile(AnalyticSolution exact)
    {
        double[] xs = ProfileQuality.Abscissae(exact);
        return new("exact", xs, Array.ConvertAll(xs, exact.At), SeriesStyle.Reference);
    }

    public static LineFigure LogLog(string title, string x, string y, Series series) => new(title, new(x, true), new(y, true), [series]);
}
