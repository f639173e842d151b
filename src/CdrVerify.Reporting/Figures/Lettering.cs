using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>Measures and draws single lines of text.</summary>
internal static class Lettering
{
    public const float TickSize = 12;
    public const float LabelSize = 13;

    // More than fits any picture; it bounds the cost of shortening.
    private const int LongestText = 300;

    public static SKColor Ink { get; } = new(0x22, 0x26, 0x2B);

    public static float Width(string text, float size = TickSize)
    {
        using var font = Font(size);
        return font.MeasureText(text);
    }

    /// <summary>The text on one line, cut short with an ellipsis if it is wider than the room.</summary>
    public static string Fit(string text, float room, float size = TickSize)
    {
        string line = string.Join(' ', Words(text));
        using var font = Font(size);
        if (font.MeasureText(line) <= room)
        {
            return line;
        }

        return line[..font.BreakText(line, Math.Max(1, room - size))].Printable() + "…";
    }

    public static string[] Words(string text) =>
        text[..Math.Min(text.Length, LongestText)].Printable().Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Draws the text with its middle at the height of the anchor.</summary>
    public static void Write(this SKCanvas canvas, string text, SKPoint anchor, SKTextAlign align, float size = TickSize)
    {
        if (text.Length == 0)
        {
            return;
        }

        using var font = Font(size);
        using var paint = new SKPaint { Color = Ink, IsAntialias = true };
        canvas.DrawText(text, anchor.X, anchor.Y + 0.36f * size, align, font, paint);
    }

    public static void WriteUpwards(this SKCanvas canvas, string text, SKPoint centre)
    {
        canvas.Save();
        canvas.RotateDegrees(-90, centre.X, centre.Y);
        canvas.Write(text, centre, SKTextAlign.Center, LabelSize);
        canvas.Restore();
    }

    private static SKFont Font(float size) =>
        new(EmbeddedFont.Typeface, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };
}
