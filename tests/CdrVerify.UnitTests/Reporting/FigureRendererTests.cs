using System.Xml.Linq;
using CdrVerify.Core;
using CdrVerify.Reporting;
using CdrVerify.Reporting.Figures;
using CdrVerify.Reporting.Figures.Fields;
using CdrVerify.Reporting.Figures.Lines;
using CdrVerify.Tests.Support;
using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.UnitTests.Reporting;

internal sealed class FigureRendererTests
{
    private static readonly Dictionary<string, double[]> AwkwardData = new()
    {
        ["empty"] = [],
        ["single"] = [2],
        ["zero"] = [0, 0, 0],
        ["constant"] = [-3, -3, -3],
        ["round-off"] = [1, 1 + 2e-16, 1 - 1e-16],
        ["narrow"] = [1, 1 + 1e-11, 1 + 2e-11],
        ["not finite"] = [double.NaN, double.PositiveInfinity, double.NegativeInfinity],
        ["gaps"] = [1, double.NaN, 3],
        ["huge"] = [double.MinValue, double.MaxValue, 1],
        ["huge and constant"] = [double.MaxValue, double.MaxValue, double.MaxValue],
        ["tiny"] = [double.Epsilon, 1e-320, 1e-310],
        ["every decade"] = [double.Epsilon, 1, double.MaxValue],
    };

    [Test]
    public void Awkward_data_still_gives_a_picture([ValueSource(nameof(AwkwardNames))] string name)
    {
        double[] data = AwkwardData[name];
        int[] triangle = data.Length == 3 ? [0, 1, 2] : [];
        Series[] series = [.. Enum.GetValues<SeriesStyle>().Select(style => new Series(style.ToString(), data, data, style))];
        Figure[] figures =
        [
            new LineFigure(name, new("x"), new("y"), series),
            new LineFigure(name, new("x", true), new("y", true), series) { Slopes = [2, -1, 0, double.NaN] },
            new MapFigure(name, "x", [.. data.Select(_ => "a")], "y", ["b"], [data], data.FirstOrDefault(), data.LastOrDefault()),
            new FieldFigure(name, FieldView.Contours, data, [.. data.Reverse()], data, triangle),
            new FieldFigure(name, FieldView.Surface, data, [.. data.Reverse()], data, triangle),
            Samples.Field(FieldView.Contours, (x, y) => data.ElementAtOrDefault((int)(x + y)), cells: 2) with { Title = name },
        ];

        foreach (var figure in figures)
        {
            string svg = FigureRenderer.Svg(figure);
            Assert.That(Texts(svg), Does.Contain(name));
            Assert.That(Texts(svg), Has.None.Contain("NaN").And.None.Contain("Infinity"));
        }
    }

    [Test]
    public void Logarithmic_axes_show_powers_of_ten_and_the_guide_its_slope() => Assert.That(
        Texts(FigureRenderer.Svg(Samples.Errors("scheme", 4))), Is.SupersetOf(new[] { "10⁻⁴", "10⁰", "0.02", "slope 4", "scheme" }));

    [TestCase(2.0)]
    [TestCase(-1.5)]
    public void A_guide_has_its_slope_and_lies_under_the_curve(double slope)
    {
        var figure = Samples.Errors("scheme", slope);
        var curve = Curve.Of(figure.Series[0], figure, Pen.For(SeriesStyle.Line, 0));

        var guide = SlopeGuide.Place([slope], [curve]).Single();

        Assert.That((guide.Tip.Y - guide.Tail.Y) / (guide.Tip.X - guide.Tail.X), Is.EqualTo(slope).Within(1e-12));
        Assert.That(guide.Tip.Y, Is.LessThan(curve.Points.Min(point => point.Y)));
    }

    [Test]
    public void Two_dozen_series_differ_in_colour_or_marker() => Assert.That(
        Enumerable.Range(0, 24).Select(index => Pen.For(SeriesStyle.Markers, index)).Select(pen => (pen.Colour, pen.Marker)), Is.Unique);

    [Test]
    public void Thinning_a_long_line_keeps_its_spike()
    {
        var thinned = Thinning.Line([.. Enumerable.Range(0, 100_000).Select(i => new ScottPlot.Coordinates(i / 1e5, i == 54_321 ? 1 : 0))]);

        Assert.That(thinned, Has.Length.LessThan(4000));
        Assert.That(thinned.Max(point => point.Y), Is.EqualTo(1));
    }

    [Test]
    public void Svg_text_has_a_fallback_font_and_a_fixed_length()
    {
        var root = XElement.Parse(FigureRenderer.Svg(Samples.Map()));

        Assert.That(root.Attribute("font-family").Value, Does.EndWith("sans-serif"));
        Assert.That(root.Descendants(root.Name.Namespace + "text").Select(text => (double?)text.Attribute("textLength")), Has.All.Positive);
    }

    [Test]
    public void A_plateau_with_round_off_has_neither_seams_nor_contours()
    {
        var field = Samples.Field(FieldView.Contours, (x, y) => x < 0.05 ? 0 : x > 0.95 ? 2 : 1 + 1e-15 * Math.Sin(99 * x * y), cells: 37);

        using var bitmap = SKBitmap.Decode(FigureRenderer.Png(field));

        var colours = Enumerable.Range(0, 200 * 200).Select(i => bitmap.GetPixel(400 + i % 200, 350 + i / 200)).Distinct();
        Assert.That(colours, Has.One.Items.And.None.EqualTo(SKColors.White));
    }

    [Test]
    public void A_hole_stays_empty()
    {
        var field = Samples.Field(FieldView.Contours, (x, y) => x, hole: (x, y) => x is > 0.2 and < 0.7 && y is > 0.2 and < 0.7);

        using var bitmap = SKBitmap.Decode(FigureRenderer.Png(field));

        Assert.That(bitmap.GetPixel(bitmap.Width / 2, bitmap.Height / 2), Is.EqualTo(SKColors.White));
    }

    [TestCase(1, 2)]
    [TestCase(2, 1)]
    public void The_nearer_triangle_hides_the_farther(int firstDepth, int secondDepth)
    {
        using var raster = new Raster(1, 1);
        foreach (int depth in new[] { firstDepth, secondDepth })
        {
            raster.Add(new(0, 0, depth, depth), new(3, 0, depth, depth), new(0, 3, depth, depth));
        }

        Assert.That(raster.Values[0], Is.EqualTo(1));
    }

    [Test]
    public void Ticks_of_a_narrow_range_keep_the_digits_that_differ() => Assert.That(
        Ticks.Linear(new(1, 1.000002), parts: 2).Select(tick => tick.Label), Is.EqualTo(new[] { "1", "1.000001", "1.000002" }));

    [Test]
    public void The_extension_chooses_the_format()
    {
        using var folder = new ScratchFolder();

        FigureRenderer.Save(Samples.Map(), folder.PathOf("map.SVG"));
        FigureRenderer.Save(Samples.Map(), folder.PathOf("map.png"));

        Assert.That(File.ReadAllText(folder.PathOf("map.SVG")), Does.StartWith("<svg"));
        Assert.That(File.ReadAllBytes(folder.PathOf("map.png"))[1..4], Is.EqualTo("PNG"u8.ToArray()));
        Assert.That(() => FigureRenderer.Save(Samples.Map(), folder.PathOf("map.gif")), Throws.TypeOf<InputException>());
    }

    private static string[] AwkwardNames() => [.. AwkwardData.Keys];

    private static string[] Texts(string svg) =>
        [.. XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
}
