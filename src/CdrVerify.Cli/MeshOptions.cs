using System.CommandLine;
using System.Globalization;
using CdrVerify.Core;
using CdrVerify.Core.Problems;

namespace CdrVerify.Cli;

/// <summary>The options that say how finely to solve.</summary>
internal sealed class MeshOptions(string cellsDescription, string cellsExample)
{
    /// <summary>From about a quarter of a cell on, triangles can turn over.</summary>
    private const double MostDistortion = 0.2;

    public Option<string> Cells { get; } = new("--cells") { Description = cellsDescription, HelpName = cellsExample };

    public Option<double> Distortion { get; } = new("--distort") { Description = "Move a finite element mesh's vertices by this fraction of a cell, up to 0.2" };

    public void AddTo(Command command)
    {
        command.Add(Cells);
        command.Add(Distortion);
    }

    /// <summary>The resolutions that --cells lists, or the given ones without it.</summary>
    public Resolution[] Resolutions(ParseResult parsed, Problem problem, params Resolution[] otherwise)
    {
        double distortion = parsed.GetValue(Distortion);
        if (distortion is not (>= 0 and <= MostDistortion))
        {
            throw new InputException($"--distort must be between 0 and {MostDistortion.Brief()}, or cells could turn over.");
        }

        var resolutions = parsed.GetValue(Cells)?.Split(',', StringSplitOptions.TrimEntries).Select(text => Parse(text, problem.Dimension)) ?? otherwise;
        return [.. resolutions.Select(resolution => resolution with { Distortion = distortion })];
    }

    private static Resolution Parse(string text, int dimension)
    {
        InputException Refusal(string cause) => new($"--cells {Spelling.Shorten(text)}: {cause}");
        double[] counts = [.. text.Split('x', 'X', '×').Select(part =>
            part.All(char.IsAsciiDigit) && double.TryParse(part, CultureInfo.InvariantCulture, out double count) && count >= 1
                ? count
                : throw Refusal("write whole numbers from 1 up, as in 20 or 40x10."))];
        return counts.Length != 1 && counts.Length != dimension ? throw Refusal($"the case is {dimension.Text()}D. Give one count, or one for each axis.")
            : counts.Max() > int.MaxValue ? throw Refusal("the mesh is too large for the memory. Use fewer cells.")
            : new Resolution([.. counts.Select(count => (int)count)]);
    }
}
