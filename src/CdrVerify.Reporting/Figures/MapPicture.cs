using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>A grid of coloured cells. A cell without a value is crossed out.</summary>
internal static class MapPicture
{
    private const int Width = 420;
    private const int AreaHeight = 240;
    private const int Shades = 48;

    public static Picture Of(MapFigure figure)
    {
        var exponents = Scale.Covering([Math.Log10(figure.Lowest), Math.Log10(figure.Highest)]);
        var shades = Enumerable.Range(0, Shades).Select(shade => ColourMaps.Magnitude((shade + 0.5) / Shades));
        var bar = new ColourBar([.. shades], [.. Ticks.Logarithmic(exponents).Select(ShowClipping)], "");
        var heading = new Heading(figure.Title, Width);
        var rows = CellTicks(figure.YTicks, AreaHeight, _ => 15);
        var area = new SKRect(Frame.LeftMargin(rows), heading.Height, Width - bar.Width, heading.Height + AreaHeight);
        var columns = CellTicks(figure.XTicks, area.Width, label => Lettering.Width(label) + 6);
        var frame = new Frame(area, figure.XLabel, columns, figure.YLabel, rows);
        int height = heading.Height + AreaHeight + Frame.BottomMargin;
        return new(Width, height, canvas =>
        {
            frame.Draw(canvas, Width, height, grid: false);
            DrawCells(canvas, frame, figure, exponents);
            canvas.Outline(area);
            bar.Draw(canvas, area.Right, area.Top, area.Bottom);
            heading.Draw(canvas);
        });
    }

    private static Tick ShowClipping(Tick tick) => tick switch
    {
        { Label: "" } => tick,
        { Position: < 1e-6 } => tick with { Label = "≤" + tick.Label },
        { Position: > 1 - 1e-6 } => tick with { Label = "≥" + tick.Label },
        _ => tick,
    };

    private static Tick[] CellTicks(IReadOnlyList<string> names, float length, Func<string, float> roomFor)
    {
        string[] labels = [.. names.Select(name => Lettering.Fit(name, 80))];
        int stride = Math.Max(1, (int)Math.Ceiling(labels.Select(roomFor).DefaultIfEmpty().Max() * labels.Length / length));
        return [.. labels.Select((label, index) => new Tick((index + 0.5) / labels.Length, index % stride == 0 ? label : ""))];
    }

    private static void DrawCells(SKCanvas canvas, Frame frame, MapFigure figure, Scale exponents)
    {
        int rows = figure.YTicks.Count, columns = figure.XTicks.Count;
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                double value = row < figure.Values.Length && column < figure.Values[row].Length ? figure.Values[row][column] : double.NaN;
                var corner = frame.Locate((double)column / columns, (row + 1.0) / rows);
                var cell = SKRect.Create(corner, new(frame.Area.Width / columns, frame.Area.Height / rows));
                float gap = Math.Min(0.5f, Math.Min(cell.Width, cell.Height) / 20);
                cell.Inflate(-gap, -gap);
                if (double.IsNaN(value))
                {
                    canvas.Line(new(cell.Left, cell.Top), new(cell.Right, cell.Bottom), SKColors.DarkGray);
                    canvas.Line(new(cell.Left, cell.Bottom), new(cell.Right, cell.Top), SKColors.DarkGray);
                }
                else
                {
                    canvas.Fill(cell, ColourMaps.Magnitude(exponents.Fraction(Math.Log10(Math.Abs(value)))));
                }
            }
        }
    }
}
