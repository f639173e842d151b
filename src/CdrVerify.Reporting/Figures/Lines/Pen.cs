using CdrVerify.Verification.Results;
using ScottPlot;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>How a series looks. Markers are open and differ in shape and size, so that coinciding curves all show.</summary>
internal sealed record Pen(Color Colour, float LineWidth, LinePattern Pattern, MarkerShape Marker, float MarkerSize)
{
    // Okabe and Ito's colours without yellow and black, then two of Tol's.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#332288", "#882255"];

    // Seven shapes against eight colours: a pair repeats only after 56 series.
    private static readonly (MarkerShape Shape, float Size)[] Markers =
    [
        (MarkerShape.OpenCircle, 9), (MarkerShape.OpenSquare, 6), (MarkerShape.OpenTriangleUp, 9), (MarkerShape.Eks, 7),
        (MarkerShape.OpenDiamond, 10), (MarkerShape.Cross, 10), (MarkerShape.OpenTriangleDown, 9),
    ];

    private static readonly LinePattern[] Patterns =
        [LinePattern.Solid, new([7, 3], 0, "Long"), new([2, 3], 0, "Short"), new([9, 3, 2, 3], 0, "Mixed")];

    /// <param name="index">Counts reference curves and the others separately.</param>
    public static Pen For(SeriesStyle style, int index)
    {
        var colour = Color.FromHex(Colours[index % Colours.Length]);
        var (shape, size) = Markers[index % Markers.Length];
        int round = index / Colours.Length;
        return style switch
        {
            SeriesStyle.Reference => new(Color.FromHex("#A4A9B0"), 3, Patterns[index % Patterns.Length], MarkerShape.None, 0),
            SeriesStyle.Line => new(colour, 1.7f, Patterns[(index + round) % Patterns.Length], MarkerShape.None, 0),
            SeriesStyle.Markers => new(colour, 0, LinePattern.Solid, shape, size),
            _ => new(colour, 1.3f, Patterns[round % Patterns.Length], shape, size),
        };
    }

    public MarkerStyle MarkerStyle() => new(Marker, MarkerSize, Colour) { LineWidth = 1.3f, OutlineWidth = 0 };

    public LineStyle LineStyle() => new() { Color = Colour, Width = LineWidth, Pattern = Pattern, AntiAlias = true };
}
