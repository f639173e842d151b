using System.Runtime.CompilerServices;
using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures.Fields;

/// <summary>A field from above: bands of colour between round levels, with a line at each level.</summary>
internal static class ContourPicture
{
    private const int Width = 560;
    private const int TallestArea = 380;
    private const int ShortestBar = 170;
    private const int MostBands = 20;

    // A domain more slender than this is stretched to it.
    private const double MostSlender = 8;

    // In bands. Lifts a plateau that lies on a level clear of it, so that round-off does not draw contours.
    private const double Lift = 1e-4;

    public static Picture Of(FieldFigure field)
    {
        Scale x = Scale.Covering(field.X), y = Scale.Covering(field.Y), range = Scale.Covering(field.Values);
        double step = Ticks.RoundStep(range.Span, MostBands);
        double first = Math.Floor(range.Low / step + Lift);
        int bands = Math.Max(1, (int)(Math.Ceiling(range.High / step - Lift) - first));
        var levels = new Scale(first * step, (first + bands) * step);
        SKColor[] colours = [.. Enumerable.Range(0, bands).Select(band => ColourMaps.Field((band + 0.5) / bands))];
        var bar = new ColourBar(colours, Ticks.Multiples(levels, bands > 10 ? 2 * step : step), field.Quantity);

        var heading = new Heading(field.Title, Width);
        double aspect = Math.Clamp(x.Span / y.Span, 1 / MostSlender, MostSlender);
        float margin = Frame.LeftMargin(Ticks.Linear(y));
        float room = Width - margin - bar.Width;
        float areaWidth = MathF.Round((float)Math.Min(room, TallestArea * aspect)), areaHeight = MathF.Round((float)(areaWidth / aspect));
        float barHeight = Math.Max(areaHeight, ShortestBar);
        var area = SKRect.Create(
            margin + MathF.Floor((room - areaWidth) / 2), heading.Height + MathF.Floor((barHeight - areaHeight) / 2), areaWidth, areaHeight);
        var frame = new Frame(area, "x", Ticks.Across(x, areaWidth), "y", Ticks.Linear(y, Math.Clamp((int)areaHeight / 24, 2, 7)));
        int height = heading.Height + (int)barHeight + Frame.BottomMargin + 18;
        string note = field.Extremes() + (aspect == x.Span / y.Span ? "" : "; axes not to scale");
        return new(Width, height, canvas =>
        {
            using var raster = new Raster((int)areaWidth * Picture.Density, (int)areaHeight * Picture.Density);
            foreach (var (a, b, c) in field.Drawable())
            {
                raster.Add(CornerAt(a), CornerAt(b), CornerAt(c));
            }

            DarkenContours(raster, bands);
            frame.Draw(canvas, Width, height, grid: false);
            raster.Draw(canvas, area, colours);
            DrawEdges(canvas, field.Outlined, point => frame.Locate(x.Fraction(field.X[point]), y.Fraction(field.Y[point])));
            canvas.Outline(area);
            if (field.Values.Any(double.IsFinite))
            {
                bar.Draw(canvas, area.Right, heading.Height, heading.Height + barHeight);
            }

            canvas.Write(note, new(area.MidX, height - 13), SKTextAlign.Center);
            heading.Draw(canvas);

            Corner CornerAt(int point) => new(
                x.Fraction(field.X[point]) * raster.Width,
                (1 - y.Fraction(field.Y[point])) * raster.Height,
                Depth: 0,
                levels.Fraction(field.Values[point]) * bands + Lift);
        });
    }

    private static void DrawEdges(SKCanvas canvas, int[] triangles, Func<int, SKPoint> locate)
    {
        using var paint = new SKPaint { Color = SKColors.White.WithAlpha(200), StrokeWidth = 0.4f, IsAntialias = true, IsStroke = true };
        var edges = triangles.Select((from, slot) => (From: from, To: triangles[slot - slot % 3 + (slot + 1) % 3]))
            .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)));
        foreach (var (from, to) in edges)
        {
            canvas.DrawLine(locate(from), locate(to), paint);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DarkenContours(Raster raster, int bands)
    {
        var values = raster.Values;
        for (int row = 0; row < raster.Height; row++)
        {
            for (int pixel = row * raster.Width, rowEnd = pixel + raster.Width; pixel < rowEnd; pixel++)
            {
                int band = (int)values[pixel], below = pixel + raster.Width;
                if (pixel + 1 < rowEnd && (int)values[pixel + 1] != band)
                {
                    DarkenCrossing(raster, pixel, pixel + 1, bands);
                }

                if (below < values.Length && (int)values[below] != band)
                {
                    DarkenCrossing(raster, pixel, below, bands);
                }
            }
        }
    }

    // A level that passes between two neighbouring pixels darkens each by how near it passes, which gives a smooth line.
    private static void DarkenCrossing(Raster raster, int here, int there, int bands)
    {
        const float darkness = 0.6f;
        float from = raster.Values[here], to = raster.Values[there];
        float level = MathF.Floor(Math.Max(from, to));

        // In a layer so steep that every pixel crosses a level, lines would only blacken the colours.
        if (level < bands && Math.Abs(to - from) < 0.5f)
        {
            float place = (level - from) / (to - from);
            raster.Brightness[here] = Math.Min(raster.Brightness[here], 1 - darkness * Math.Min(1, 1.3f - place));
            raster.Brightness[there] = Math.Min(raster.Brightness[there], 1 - darkness * Math.Min(1, 0.3f + place));
        }
    }
}
