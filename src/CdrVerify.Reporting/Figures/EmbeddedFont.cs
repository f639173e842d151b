using ScottPlot;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>The one font of all pictures, so that they need none from the system. It is loaded on first use.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    private const string Name = "CdrVerify Sans";

    private static readonly Lazy<SKTypeface> Loaded = new(() =>
    {
        using var stream = Resources.Open("DejaVuSans.ttf");
        using var data = SKData.Create(stream);
        return SKTypeface.FromData(data);
    });

    private static readonly Lazy<string> Registered = new(() =>
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFont());
        return Fonts.Default = Name;
    });

    public static SKTypeface Typeface => Loaded.Value;

    /// <summary>Makes this ScottPlot's default font.</summary>
    public static void Register() => _ = Registered.Value;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        fontName == Name ? Typeface : null;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Name ? Typeface : null;
}
