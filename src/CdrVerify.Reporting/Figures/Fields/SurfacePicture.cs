using System.Numerics;
using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures.Fields;

/// <summary>A field as a lit surface in a box. Facets are shaded flat, so that smoothing hides no wiggle.</summary>
internal static class SurfacePicture
{
    private const int Width = 560;
    private const int AreaHeight = 390;
    private const int BottomMargin = 56;
    private const int Shades = 256;
    private const double MostSlender = 3;
    private const float BoxHeight = 0.7f;

    private static readonly SKColor GridColour = new(0xD5, 0xD9, 0xDE);

    public static Picture Of(FieldFigure field)
    {
        Scale x = Scale.Covering(field.X), y = Scale.Covering(field.Y), z = Scale.Covering(field.Values);
        float aspect = (float)Math.Clamp(x.Span / y.Span, 1 / MostSlender, MostSlender);
        Tick[] xTicks = Ticks.Linear(x, aspect < 0.6 ? 2 : 5), yTicks = Ticks.Linear(y, aspect > 1.7 ? 2 : 5), zTicks = Ticks.Linear(z);
        var heading = new Heading(field.Title, Width);
        var area = new SKRect(Frame.LeftMargin(zTicks), heading.Height, Width - 40, heading.Height + AreaHeight);
        var camera = new Camera(new(Math.Min(1, aspect), Math.Min(1, 1 / aspect), BoxHeight), area);
        int height = heading.Height + AreaHeight + BottomMargin;
        return new(Width, height, canvas =>
        {
            canvas.Fill(SKRect.Create(Width, height), SKColors.White);
            DrawWalls(canvas, camera, xTicks, yTicks, zTicks);
            using var raster = new Raster((int)area.Width * Picture.Density, AreaHeight * Picture.Density);
            foreach (var (first, second, third) in field.Drawable())
            {
                Vector3 a = InBox(first), b = InBox(second), c = InBox(third);
                raster.Add(CornerAt(a), CornerAt(b), CornerAt(c), camera.Brightness(a, b, c));
            }

            raster.Draw(canvas, area, [.. Enumerable.Range(0, Shades).Select(shade => ColourMaps.Field((shade + 0.5) / Shades))]);
            DrawAxes(canvas, camera, xTicks, yTicks, zTicks, field.Quantity);
            canvas.Write(field.Extremes(), new(Width / 2f, height - 13), SKTextAlign.Center);
            heading.Draw(canvas);
        });

        Vector3 InBox(int point) =>
            new((float)x.Fraction(field.X[point]), (float)y.Fraction(field.Y[point]), (float)z.Fraction(field.Values[point]));

        Corner CornerAt(Vector3 point)
        {
            var place = camera.Project(point) - area.Location;
            return new(place.X * Picture.Density, place.Y * Picture.Density, camera.Depth(point), point.Z * Shades);
        }
    }

    // The floor and the two far walls.
    private static void DrawWalls(SKCanvas canvas, Camera camera, Tick[] xTicks, Tick[] yTicks, Tick[] zTicks)
    {
        Rule(xTicks, x => (new(x, 0, 0), new(x, 1, 0), new(x, 1, 1)));
        Rule(yTicks, y => (new(0, y, 0), new(1, y, 0), new(1, y, 1)));
        Rule(zTicks, z => (new(0, 1, z), new(1, 1, z), new(1, 0, z)));

        void Rule(Tick[] ticks, Func<float, (Vector3 Start, Vector3 Bend, Vector3 End)> lineAt)
        {
            foreach (var (start, bend, end) in ticks.Select(tick => (float)tick.Position).Union([0, 1]).Select(lineAt))
            {
                canvas.Line(camera.Project(start), camera.Project(bend), GridColour);
                canvas.Line(camera.Project(bend), camera.Project(end), GridColour);
            }
        }
    }

    private static void DrawAxes(SKCanvas canvas, Camera camera, Tick[] xTicks, Tick[] yTicks, Tick[] zTicks, string quantity)
    {
        var xMiddle = Axis(Vector3.Zero, Vector3.UnitX, xTicks, new(3, 4), SKTextAlign.Left);
        var yMiddle = Axis(Vector3.Zero, Vector3.UnitY, yTicks, new(-4, 3), SKTextAlign.Right);
        var zMiddle = Axis(Vector3.UnitY, Vector3.UnitZ, zTicks, new(-4, -1), SKTextAlign.Right);
        canvas.Write("x", xMiddle + new SKPoint(Ticks.WidestLabel(xTicks) + 14, 30), SKTextAlign.Center, Lettering.LabelSize);
        canvas.Write("y", yMiddle + new SKPoint(-Ticks.WidestLabel(yTicks) - 22, 24), SKTextAlign.Center, Lettering.LabelSize);
        canvas.WriteUpwards(Lettering.Fit(quantity, 220, Lettering.LabelSize), zMiddle + new SKPoint(15 - Frame.LeftMargin(zTicks), 0));

        SKPoint Axis(Vector3 start, Vector3 direction, Tick[] ticks, SKPoint outwards, SKTextAlign align)
        {
            canvas.Line(camera.Project(start), camera.Project(start + direction), Lettering.Ink);
            foreach (var tick in ticks)
            {
                var foot = camera.Project(start + (float)tick.Position * direction);
                canvas.Line(foot, foot + outwards, Lettering.Ink);
                canvas.Write(tick.Label, foot + new SKPoint(1.8f * outwards.X, 3 * outwards.Y), align);
            }

            return camera.Project(start + direction / 2);
        }
    }
}
