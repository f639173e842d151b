using SkiaSharp;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>The symbol at a point: a circle, or strokes through corners. Lengths are in pixels from the point.</summary>
internal sealed record Marker(float Radius, params SKPoint[][] Strokes)
{
    private const float LineWidth = 1.3f;

    public static Marker Dot { get; } = new(1.2f);

    /// <summary>Open, and different in shape and size, so that coinciding curves all show.</summary>
    public static IReadOnlyList<Marker> Shapes { get; } =
    [
        new(4.5f),
        Polygon(new(-3, -3), new(3, -3), new(3, 3), new(-3, 3)),
        Polygon(new(0, -5.5f), new(5, 3), new(-5, 3)),
        new(0, [new(-3.5f, -3.5f), new(3.5f, 3.5f)], [new(-3.5f, 3.5f), new(3.5f, -3.5f)]),
        Polygon(new(0, -5), new(5, 0), new(0, 5), new(-5, 0)),
        new(0, [new(-5, 0), new(5, 0)], [new(0, -5), new(0, 5)]),
        Polygon(new(0, 5.5f), new(5, -3), new(-5, -3)),
    ];

    public void Draw(SKCanvas canvas, IEnumerable<SKPoint> points, SKColor colour)
    {
        using var paint = new SKPaint { Color = colour, IsStroke = true, StrokeWidth = LineWidth, IsAntialias = true };
        using var path = new SKPath();
        foreach (var point in points)
        {
            if (Radius > 0)
            {
                canvas.DrawCircle(point, Radius, paint);
            }

            foreach (var stroke in Strokes)
            {
                path.AddPoly(Array.ConvertAll(stroke, corner => point + corner), close: stroke.Length > 2);
            }
        }

        if (!path.IsEmpty)
        {
            canvas.DrawPath(path, paint);
        }
    }

    private static Marker Polygon(params SKPoint[] corners) => new(0, corners);
}
