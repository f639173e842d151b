using SkiaSharp;

namespace CdrVerify.Reporting.Figures;

/// <summary>The title of a picture, on one line or two.</summary>
internal sealed class Heading
{
    private const float Size = 14;
    private const int LineHeight = 18;

    private readonly string[] lines;
    private readonly int pictureWidth;

    public Heading(string title, int pictureWidth)
    {
        this.pictureWidth = pictureWidth;
        float room = pictureWidth - 16;
        string[] words = Lettering.Words(title);
        int onFirstLine = Math.Min(1, words.Length);
        while (onFirstLine < words.Length && Lettering.Width(string.Join(' ', words[..(onFirstLine + 1)]), Size) <= room)
        {
            onFirstLine++;
        }

        string[][] split = [words[..onFirstLine], words[onFirstLine..]];
        lines = [.. split.Where(line => line.Length > 0).Select(line => Lettering.Fit(string.Join(' ', line), room, Size))];
    }

    public int Height => 18 + LineHeight * lines.Length;

    public void Draw(SKCanvas canvas)
    {
        foreach (var (index, line) in lines.Index())
        {
            canvas.Write(line, new(pictureWidth / 2f, 16 + LineHeight * index), SKTextAlign.Center, Size);
        }
    }
}
