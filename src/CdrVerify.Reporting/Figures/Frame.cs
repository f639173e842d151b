using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>A pair of labelled axes around an area of a picture. Both run from 0 to 1.</summary>
internal sealed record Frame(SKRect Area, string XLabel, Tick[] XTicks, string YLabel, Tick[] YTicks)
{
    /// <summary>The room that the ticks and the label need under the area.</summary>
    public const int BottomMargin = 48;

    public static float LeftMargin(Tick[] ticks) => MathF.Ceiling(Math.Max(Ticks.WidestLabel(ticks), 20)) + 38;

    public SKPoint Locate(double x, double y) => new((float)(Area.Left + x * Area.Width), (float)(Area.Bottom - y * Area.Height));

    /// <summary>Paints over the whole picture, so it comes before anything else.</summary>
    public void Draw(SKCanvas canvas, int width, int height, bool grid)
    {
        EmbeddedFont.Register();
        using var plot = new Plot();
        plot.Layout.Fixed(new PixelPadding(Area.Left, width - Area.Right, height - Area.Bottom, Area.Top));
        plot.Axes.Color(Color.FromSKColor(Lettering.Ink));
        plot.Grid.IsVisible = grid;
        plot.Grid.MajorLineColor = Color.FromHex("#E4E7EB");
        Mark(plot.Axes.Bottom, XTicks);
        Mark(plot.Axes.Left, YTicks);
        plot.Axes.SetLimits(0, 1, 0, 1);
        canvas.Save();
        plot.Render(canvas, width, height);
        canvas.Restore();

        foreach (var tick in XTicks)
        {
            canvas.Write(tick.Label, Locate(tick.Position, 0) + new SKPoint(0, 14), SKTextAlign.Center);
        }

        foreach (var tick in YTicks)
        {
            canvas.Write(tick.Label, Locate(0, tick.Position) - new SKPoint(8, 0), SKTextAlign.Right);
        }

        string across = Lettering.Fit(XLabel, Area.Width + 40, Lettering.LabelSize);
        string upwards = Lettering.Fit(YLabel, Area.Height + 50, Lettering.LabelSize);
        canvas.Write(across, new(Area.MidX, Area.Bottom + 34), SKTextAlign.Center, Lettering.LabelSize);
        canvas.WriteUpwards(upwards, new(Area.Left - LeftMargin(YTicks) + 15, Area.MidY));
    }

    // Without their labels, which ScottPlot is slow to draw.
    private static void Mark(IAxis axis, Tick[] ticks) => axis.TickGenerator = new NumericManual(
        [.. ticks.Select(tick => new ScottPlot.Tick(Math.Clamp(tick.Position, 0, 1), "", tick.Label.Length > 0))]);
}
