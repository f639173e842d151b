using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>The key to the colours, to the right of a frame.</summary>
/// <param name="Bands">Of equal height, from the bottom.</param>
internal sealed record ColourBar(SKColor[] Bands, Tick[] Marks, string Label)
{
    private const float Gap = 16;
    private const float Thickness = 14;

    public float Width => MathF.Ceiling(Gap + Thickness + 16 + Ticks.WidestLabel(Marks) + (Label.Length > 0 ? 20 : 0));

    public void Draw(SKCanvas canvas, float left, float top, float bottom)
    {
        var bar = new SKRect(left + Gap, top, left + Gap + Thickness, bottom);
        foreach (var (index, colour) in Bands.Index())
        {
            // Each band reaches the top and is painted over by the next, which leaves no seam.
            canvas.Fill(bar with { Bottom = bottom - bar.Height * index / Bands.Length }, colour);
        }

        canvas.Outline(bar);
        foreach (var mark in Marks.Where(mark => mark.Label.Length > 0))
        {
            float height = bottom - (float)mark.Position * bar.Height;
            canvas.Line(new(bar.Right, height), new(bar.Right + 4, height), Lettering.Ink);
            canvas.Write(mark.Label, new(bar.Right + 7, height), SKTextAlign.Left);
        }

        canvas.WriteUpwards(Lettering.Fit(Label, bar.Height, Lettering.LabelSize), new(left + Width - 15, bar.MidY));
    }
}
