using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>
/// How a series looks. ScottPlot must not draw it: its markers and dashes hand Skia objects that nothing keeps alive, so the finaliser
/// can free them in the middle of the call. Here every Skia object is held by a using.
/// </summary>
/// <param name="Dashes">Lengths on and off in turn; none for a solid line.</param>
internal sealed record Pen(SKColor Colour, float LineWidth, float[] Dashes, Marker? Marker = null)
{
    // Okabe and Ito's colours without yellow and black, then two of Tol's. Against seven markers, a pair repeats only after 56 series.
    private static readonly SKColor[] Colours =
        [0xFF0072B2, 0xFFD55E00, 0xFF009E73, 0xFFCC79A7, 0xFFE69F00, 0xFF56B4E9, 0xFF332288, 0xFF882255];

    private static readonly float[][] Patterns = [[], [7, 3], [2, 3], [9, 3, 2, 3]];

    /// <param name="index">Counts reference curves and the others separately.</param>
    public static Pen For(SeriesStyle style, int index)
    {
        var colour = Colours[index % Colours.Length];
        var marker = Marker.Shapes[index % Marker.Shapes.Count];
        return style switch
        {
            SeriesStyle.Reference => new(0xFFA4A9B0, 3, Patterns[index % Patterns.Length]),
            SeriesStyle.Line => new(colour, 1.7f, Patterns[(index + index / Colours.Length) % Patterns.Length]),
            SeriesStyle.Markers => new(colour, 0, [], marker),
            _ => new(colour, 1.3f, [], marker),
        };
    }

    public void DrawLine(SKCanvas canvas, params SKPoint[] points)
    {
        if (LineWidth == 0 || points.Length < 2)
        {
            return;
        }

        using var dashes = Dashes.Length > 0 ? SKPathEffect.CreateDash(Dashes, 0) : null;
        using var paint = new SKPaint { Color = Colour, IsStroke = true, StrokeWidth = LineWidth, IsAntialias = true };
        paint.StrokeJoin = SKStrokeJoin.Round;
        paint.PathEffect = dashes;
        using var path = new SKPath();
        path.AddPoly(points, close: false);
        canvas.DrawPath(path, paint);
    }
}
