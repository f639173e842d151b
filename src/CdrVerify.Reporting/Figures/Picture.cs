using CdrVerify.Reporting.Figures.Fields;
using CdrVerify.Reporting.Figures.Lines;
using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>A figure that has been laid out. Lengths are in CSS pixels.</summary>
internal sealed record Picture(int Width, int Height, Action<SKCanvas> Draw)
{
    /// <summary>Bitmap pixels to a CSS pixel: enough for a dense screen or for print.</summary>
    public const int Density = 2;

    public static Picture Of(Figure figure, PenSet? pens = null) => figure switch
    {
        LineFigure lines => LinePicture.Of(lines, pens ?? new([])),
        StackFigure stack => StackPicture.Of(stack),
        MapFigure map => MapPicture.Of(map),
        FieldFigure { View: FieldView.Surface } field => SurfacePicture.Of(field),
        FieldFigure field => ContourPicture.Of(field),
        _ => throw new ArgumentException($"There is no way to draw a {figure.GetType().Name}.", nameof(figure)),
    };

    public string ToSvg()
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(Width, Height), stream))
        {
            Draw(canvas);
        }

        stream.Position = 0;
        return PortableSvg.From(stream, Width, Height);
    }

    public byte[] ToPng()
    {
        using var surface = SKSurface.Create(new SKImageInfo(Width * Density, Height * Density, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(Density);
        Draw(surface.Canvas);

        // The default tries every filter on every row, which takes several times as long as the drawing.
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 2));
        return png?.ToArray() ?? throw new InvalidOperationException($"A picture of {Width} by {Height} could not be encoded.");
    }
}
