using SkiaSharp;

namespace CdrVerify.Reporting.Figures.Lines;

/// <summary>The legend, in columns under the axes, where it can hide no data.</summary>
internal sealed class Key
{
    private const int RowHeight = 17;
    private const float SampleWidth = 28;
    private const float Spacing = 18;

    private readonly (string Label, Pen Pen)[] entries;
    private readonly float columnWidth;
    private readonly float left;
    private readonly int rows;

    public Key(IEnumerable<Curve> curves, int pictureWidth)
    {
        float room = pictureWidth - 16;
        entries = [.. curves.Where(curve => curve.Label.Length > 0).Select(curve => (
            Lettering.Fit(curve.Runs.Count > 0 ? curve.Label : curve.Label + " (no points)", room - SampleWidth - Spacing), curve.Pen))];
        columnWidth = SampleWidth + Spacing + entries.Select(entry => Lettering.Width(entry.Label)).DefaultIfEmpty().Max();
        rows = (int)Math.Ceiling(entries.Length / Math.Max(1, Math.Floor(room / columnWidth)));
        int columns = (int)Math.Ceiling((double)entries.Length / Math.Max(1, rows));
        left = (pictureWidth - columns * columnWidth + Spacing / 2) / 2;
    }

    public int Height => rows * RowHeight + 8;

    public void Draw(SKCanvas canvas, float top)
    {
        foreach (var (index, (label, pen)) in entries.Index())
        {
            float x = left + index / rows * columnWidth, y = top + (index % rows + 0.5f) * RowHeight;
            pen.DrawLine(canvas, new(x, y), new(x + SampleWidth, y));
            pen.Marker?.Draw(canvas, [new(x + SampleWidth / 2, y)], pen.Colour);
            canvas.Write(label, new(x + SampleWidth + 6, y), SKTextAlign.Left);
        }
    }
}
