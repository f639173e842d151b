using CdrVerify.Verification.Results;
using ScottPlot;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>A series in the units of its axes: exponents where they are logarithmic.</summary>
/// <param name="Runs">The line breaks where a point cannot be drawn. No run is empty.</param>
internal sealed record Curve(string Label, Pen Pen, IReadOnlyList<Coordinates[]> Runs)
{
    public IEnumerable<Coordinates> Points => Runs.SelectMany(run => run);

    public static Curve Of(Series series, LineFigure figure, Pen pen)
    {
        List<List<Coordinates>> runs = [[]];
        foreach (var (x, y) in series.X.Zip(series.Y))
        {
            var point = new Coordinates(figure.X.Logarithmic ? Math.Log10(x) : x, figure.Y.Logarithmic ? Math.Log10(y) : y);
            if (double.IsFinite(point.X) && double.IsFinite(point.Y))
            {
                runs[^1].Add(point);
            }
            else if (runs[^1].Count > 0)
            {
                runs.Add([]);
            }
        }

        return new(series.Label, pen, [.. runs.Where(run => run.Count > 0).Select(run => run.ToArray())]);
    }
}
