using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>Solutions as the data of figures.</summary>
internal static class Pictures
{
    private const int MostMarkers = 70;

    /// <summary>A profile over the exact solution in 1D; contours otherwise.</summary>
    public static Figure Of(Solution solution, Problem problem, string title, string label, FieldView view = FieldView.Contours)
    {
        if (problem.Dimension > 1)
        {
            return Field(solution, title, view);
        }

        double[] xs = problem.Domain.Divide(0, 400);
        Series[] exact = problem.Exact is { } u ? [new("exact", xs, Array.ConvertAll(xs, x => u.At(new Point(x))), SeriesStyle.Reference)] : [];
        return Profiles(title, [.. exact, Profile(solution, label)]);
    }

    public static FieldFigure Field(Solution solution, string title, FieldView view) => new(
        title, view, [.. solution.Points.Select(point => point.X)], [.. solution.Points.Select(point => point.Y)], solution.Nodal, solution.Layout.LinearCells());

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
