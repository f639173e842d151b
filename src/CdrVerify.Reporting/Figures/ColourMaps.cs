using ScottPlot.Colormaps;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>Colours for fractions from 0 to 1. Lightness is monotone, so they survive colour blindness and grey print.</summary>
internal static class ColourMaps
{
    private static readonly Viridis FieldColours = new();
    private static readonly Magma MagnitudeColours = new();

    public static SKColor Field(double fraction) => FieldColours.GetColor(Math.Clamp(fraction, 0, 1)).ToSKColor();

    /// <summary>Pale where small, so that the eye goes to where an error is large.</summary>
    public static SKColor Magnitude(double fraction) => MagnitudeColours.GetColor(1 - 0.9 * Math.Clamp(fraction, 0, 1)).ToSKColor();
}
