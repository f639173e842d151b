using CdrVerify.Verification.Results;
using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>Pictures one above the other.</summary>
internal static class StackPicture
{
    public static Picture Of(StackFigure figure)
    {
        Picture[] panels = [.. figure.Panels.Select((panel, index) =>
            Picture.Of(panel with { Title = index == 0 ? $"{figure.Title}. {panel.Title}" : panel.Title }))];
        return new(panels.Max(panel => panel.Width), panels.Sum(panel => panel.Height), canvas =>
        {
            int top = 0;
            foreach (var panel in panels)
            {
                canvas.Save();
                canvas.Translate(0, top);
                canvas.ClipRect(SKRect.Create(panel.Width, panel.Height));
                panel.Draw(canvas);
                canvas.Restore();
                top += panel.Height;
            }
        });
    }
}
