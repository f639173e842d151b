using CdrVerify.Verification.Results;
using ScottPlot;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>Curves on linear or logarithmic axes, with their legend and slope guides.</summary>
internal static class LinePicture
{
    private const int Width = 560;
    private const int AreaHeight = 310;
    private const int RightMargin = 24;

    // Fractions of the data's range.
    private const double Margin = 0.05;
    private const double MarginForSlopeLabels = 0.2;

    private static readonly Pen GuidePen = new(Lettering.Ink, 1, [4, 3]);

    public static Picture Of(LineFigure figure, PenSet pens)
    {
        Curve[] curves = [.. pens.Assign(figure.Series).Select(drawn => Curve.Of(drawn.Series, figure, drawn.Pen))];
        var guides = figure.X.Logarithmic && figure.Y.Logarithmic && figure.Slopes.Count > 0 ? SlopeGuide.Place(figure.Slopes, curves) : [];
        var points = curves.SelectMany(curve => curve.Points).Concat(guides.Select(guide => guide.Tip));
        var x = Scale.Covering(points.Select(point => point.X)).Padded(
            guides.Any(guide => guide.Slope >= 0) ? MarginForSlopeLabels : Margin,
            guides.Any(guide => guide.Slope < 0) ? MarginForSlopeLabels : Margin);
        var y = Scale.Covering(points.Select(point => point.Y)).Padded(Margin, Margin);

        var heading = new Heading(figure.Title, Width);
        var key = new Key(curves, Width);

        // Without points the scales are arbitrary, and ticks would suggest otherwise.
        bool empty = !points.Any();
        var yTicks = empty ? [] : figure.Y.Logarithmic ? Ticks.Logarithmic(y) : Ticks.Linear(y, 8);
        var area = new SKRect(Frame.LeftMargin(yTicks), heading.Height, Width - RightMargin, heading.Height + AreaHeight);
        var xTicks = empty ? [] : figure.X.Logarithmic ? Ticks.Logarithmic(x) : Ticks.Across(x, area.Width);
        var frame = new Frame(area, figure.X.Label, xTicks, figure.Y.Label, yTicks);
        int height = heading.Height + AreaHeight + Frame.BottomMargin + key.Height;
        return new(Width, height, canvas =>
        {
            frame.Draw(canvas, Width, height, grid: true);
            foreach (var (index, curve) in curves.Index())
            {
                DrawCurve(canvas, frame, curve.Pen, [.. curve.Runs.Select(run => Array.ConvertAll(run, Fractions))], index);
                foreach (var bar in curve.Bars)
                {
                    DrawBar(canvas, new Pen(curve.Pen.Colour, 1.2f, []), Locate(frame, Array.ConvertAll(bar, Fractions)));
                }
            }

            foreach (var guide in guides)
            {
                GuidePen.DrawLine(canvas, Locate(frame, [Fractions(guide.Tail), Fractions(guide.Tip)]));
            }

            LabelGuides(canvas, guides.Select(guide => (guide, frame.Locate(x.Fraction(guide.Tip.X), y.Fraction(guide.Tip.Y)))));
            if (empty)
            {
                canvas.Write("no points to draw", frame.Locate(0.5, 0.5), SKTextAlign.Center);
            }

            key.Draw(canvas, area.Bottom + Frame.BottomMargin);
            heading.Draw(canvas);
        });

        Coordinates Fractions(Coordinates point) => new(x.Fraction(point.X), y.Fraction(point.Y));
    }

    private static void DrawCurve(SKCanvas canvas, Frame frame, Pen pen, Coordinates[][] runs, int index)
    {
        Coordinates[] points = [.. runs.SelectMany(run => run)];
        IEnumerable<Coordinates> marked = points;
        if (pen.LineWidth > 0)
        {
            foreach (var run in runs)
            {
                pen.DrawLine(canvas, Locate(frame, Thinning.Line(run)));
            }

            // A point between two gaps has no line to show it.
            var alone = runs.Where(run => run.Length == 1).Select(run => run[0]);
            marked = pen.Marker is null ? alone : Thinning.MarkersAlong(points, index).Concat(alone);
        }

        (pen.Marker ?? Marker.Dot).Draw(canvas, Locate(frame, Thinning.Cloud(marked)), pen.Colour);
    }

    private static void DrawBar(SKCanvas canvas, Pen pen, SKPoint[] ends)
    {
        var cap = new SKPoint(3, 0);
        pen.DrawLine(canvas, [ends[0] - cap, ends[0] + cap, ends[0], ends[1], ends[1] - cap, ends[1] + cap]);
    }

    private static SKPoint[] Locate(Frame frame, Coordinates[] points) => Array.ConvertAll(points, point => frame.Locate(point.X, point.Y));

    private static void LabelGuides(SKCanvas canvas, IEnumerable<(SlopeGuide Guide, SKPoint Tip)> guides)
    {
        const float size = 11;
        float taken = float.PositiveInfinity;
        foreach (var (guide, tip) in guides.OrderByDescending(placed => placed.Tip.Y))
        {
            // From the bottom up, each label clear of the one before.
            taken = Math.Min(tip.Y + 2, taken - size - 1);
            bool leftwards = guide.Slope >= 0;
            canvas.Write(guide.Label, new(tip.X + (leftwards ? -6 : 6), taken), leftwards ? SKTextAlign.Right : SKTextAlign.Left, size);
        }
    }
}
