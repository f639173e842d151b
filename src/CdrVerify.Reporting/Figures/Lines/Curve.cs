using CdrVerify.Verification.Results;
using ScottPlot;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>A series in the units of its axes: exponents where they are logarithmic.</summary>
/// <param name="Runs">The line breaks where a point cannot be drawn. No run is empty.</param>
internal sealed record Curve(string Label, Pen Pen, IReadOnlyList<Coordinates[]> Runs)
{
    /// <summary>The two ends of each error bar.</summary>
    public IReadOnlyList<Coordinates[]> Bars { get; private init; } = [];

    public IEnumerable<Coordinates> Points => Runs.Concat(Bars).SelectMany(run => run);

    public static Curve Of(Series series, LineFigure figure, Pen pen)
    {
        Coordinates Place(double x, double y) => new(figure.X.Logarithmic ? Math.Log10(x) : x, figure.Y.Logarithmic ? Math.Log10(y) : y);
        static bool Drawable(Coordinates point) => double.IsFinite(point.X) && double.IsFinite(point.Y);
        List<List<Coordinates>> runs = [[]];
        foreach (var (x, y) in series.X.Zip(series.Y))
        {
            var point = Place(x, y);
            if (Drawable(point))
            {
                runs[^1].Add(point);
            }
            else if (runs[^1].Count > 0)
            {
                runs.Add([]);
            }
        }

        var bars = series.X.Zip(series.Y, series.ErrorBars ?? [])
            .Where(bar => bar.Third > 0)
            .Select(bar => new[] { Place(bar.First, bar.Second - bar.Third), Place(bar.First, bar.Second + bar.Third) })
            .Where(ends => ends.All(Drawable));
        return new(series.Label, pen, [.. runs.Where(run => run.Count > 0).Select(run => run.ToArray())]) { Bars = [.. bars] };
    }
}
