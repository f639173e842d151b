using CdrVerify.Core;
using CdrVerify.Core.Meshes;
using CdrVerify.Formats.Fields;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Estimators.Fields;

/// <summary>A user's field A against the reference B. It passes if no point is missing and |A − B| ≤ atol + rtol |B| at each.</summary>
internal sealed class FileComparison
{
    /// <summary>Of B's largest value, where no tolerance is given: above what another CPU changes, far below what another term does.</summary>
    private const double DefaultTolerance = 1e-9;

    /// <summary>Of B's largest value: a purely relative tolerance would fail 1e-17 against 0.</summary>
    private const double RoundOff = 1e-14;

    private readonly bool interpolate;

    public FileComparison(FieldData a, FieldData b, double? absolute, double? relative, bool interpolate)
    {
        // A plane that one file gives with a constant z is the plane that the other gives without.
        int fewer = Math.Min(a.Dimension, b.Dimension);
        (a, b) = (a.Flatten(fewer) ?? a, b.Flatten(fewer) ?? b);
        var tolerance = PrintedPrecision.Between(a.Points, b.Points);
        double largest = b.Values.Max(value => double.IsFinite(value) ? Math.Abs(value) : 0);
        this.interpolate = interpolate;
        Dimension = Math.Max(a.Dimension, b.Dimension);
        Pairs = interpolate ? FieldInterpolation.Pair(a, b, tolerance) : PointMatcher.Pair((a.Points, a.Values), (b.Points, b.Values), tolerance);
        Absolute = absolute ?? largest * (relative is { } given ? Math.Min(given, RoundOff) : DefaultTolerance);
        Relative = relative ?? 0;
        Beyond = Pairs.Pairs.Count(pair => !(pair.Difference <= Limit(pair)));
        Worst = Pairs.Worst(pair => Beyond > 0 ? pair.Difference - Limit(pair) : pair.Difference);
        if (Pairs.Count > 0)
        {
            MaxDifference = FieldComparison.Of(Pairs, Dimension).Difference;
            RmsDifference = Math.Sqrt(Pairs.Pairs.Average(pair => pair.Difference * pair.Difference));
        }
    }

    public int Dimension { get; }

    public FieldPairs Pairs { get; }

    public double Absolute { get; }

    public double Relative { get; }

    /// <summary>How many values are not within the tolerance.</summary>
    public int Beyond { get; }

    /// <summary>The pair that exceeds its limit by the most or, if none does, that differs the most.</summary>
    public ValuePair Worst { get; }

    public double? MaxDifference { get; }

    public double? RmsDifference { get; }

    public Finding Judge()
    {
        string Some(Point[] points, string what) =>
            $"{points.Length.Text()} {(points.Length == 1 ? "point" : "points")} {what}, such as {points[0].Describe(Dimension)}";
        string place = $"A = {Worst.Actual.Brief(12)} against B = {Worst.Expected.Brief(12)} at {Worst.Point.Describe(Dimension)}";
        List<string> faults = [];
        if (Pairs.OnlyActual.Length > 0)
        {
            faults.Add(Some(Pairs.OnlyActual, interpolate ? "of A outside B" : "of A missing from B"));
        }

        if (Pairs.OnlyExpected.Length > 0)
        {
            faults.Add(Some(Pairs.OnlyExpected, "of B missing from A"));
        }

        if (Beyond > 0)
        {
            faults.Add(double.IsNaN(Worst.Difference)
                ? $"a value is not finite: {place}"
                : $"{Beyond.Text()} of {Pairs.Pairs.Count.Text()} values beyond the tolerance, "
                    + $"the worst by {Worst.Difference.Scientific()} (limit {Limit(Worst).Scientific()}): {place}");
        }

        return faults.Count > 0
            ? new(Verdict.Fail, string.Join("; ", faults))
            : Finding.Require(Pairs.Count > 0, $"all {Pairs.Count.Text()} points agree; the worst is {place}");
    }

    /// <summary>Both profiles along a line, the difference on a plane grid, and otherwise its size along the longest axis.</summary>
    public Figure Draw(string nameOfA, string nameOfB, string quantity)
    {
        if (Pairs.Count == 0)
        {
            return new LineFigure("No point in common", new("x"), new(quantity), []);
        }

        var gaps = new FieldData(
            [.. Pairs.Pairs.Select(pair => pair.Point)], [.. Pairs.Pairs.Select(pair => pair.Actual - pair.Expected)], Dimension);
        int[] axes = gaps.VaryingAxes();
        string title = $"{nameOfA} against {nameOfB}";
        if (axes is [0, 1] && gaps.Values.All(double.IsFinite) && RectilinearGrid.Arrange(gaps.Along(axes)) is ([var xs, var ys], var values))
        {
            int row = xs.Length;
            int[] triangles = [.. Enumerable.Range(0, values.Length - row).Where(i => i % row < row - 1)
                .SelectMany(i => new[] { i, i + 1, i + row + 1, i, i + row + 1, i + row })];
            return new FieldFigure(
                title, FieldView.Contours, [.. ys.SelectMany(_ => xs)], [.. ys.SelectMany(y => Enumerable.Repeat(y, row))], values, triangles)
            {
                Quantity = "A − B",
            };
        }

        var (lower, upper) = CellLocator.Bounds(gaps.Points);
        int axis = axes.DefaultIfEmpty().MaxBy(candidate => upper[candidate] - lower[candidate]);
        ValuePair[] sorted = [.. Pairs.Pairs.OrderBy(pair => pair.Point[axis])];
        Series Curve(string label, Func<ValuePair, double> value, SeriesStyle style) =>
            new(label, [.. sorted.Select(pair => pair.Point[axis])], [.. sorted.Select(value)], style);
        return axes.Length <= 1
            ? new LineFigure(
                title,
                new($"{"xyz"[axis]}"),
                new(quantity),
                [Curve(nameOfA, pair => pair.Actual, SeriesStyle.LineAndMarkers), Curve(nameOfB, pair => pair.Expected, SeriesStyle.Reference)])
            : new LineFigure(title, new($"{"xyz"[axis]}"), new("A − B"), [Curve("A − B", pair => pair.Actual - pair.Expected, SeriesStyle.Markers)]);
    }

    private double Limit(ValuePair pair) => Absolute + Relative * Math.Abs(pair.Expected);
}
