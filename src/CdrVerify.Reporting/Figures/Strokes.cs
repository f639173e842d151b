using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>The plain shapes that pictures draw beside ScottPlot's.</summary>
internal static class Strokes
{
    public static void Line(this SKCanvas canvas, SKPoint from, SKPoint to, SKColor colour)
    {
        using var paint = Pen(colour);
        canvas.DrawLine(from, to, paint);
    }

    public static void Outline(this SKCanvas canvas, SKRect area)
    {
        using var paint = Pen(Lettering.Ink);
        canvas.DrawRect(area, paint);
    }

    public static void Fill(this SKCanvas canvas, SKRect area, SKColor colour)
    {
        using var paint = new SKPaint { Color = colour };
        canvas.DrawRect(area, paint);
    }

    private static SKPaint Pen(SKColor colour) => new() { Color = colour, IsStroke = true, StrokeWidth = 1, IsAntialias = true };
}
