using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Neural;

/// <summary>The sizes of a problem's terms over its whole domain.</summary>
internal sealed class Scales
{
    /// <summary>Thinner layers are out of a small network's reach; training then fails on its residual.</summary>
    private const double Sharpest = 1e6;

    public Scales(Problem problem)
    {
        var points = ProblemSamples.Interior(problem.Domain);
        double Mean(Field field) => field.At(points, 0).Average(Math.Abs);
        double[] lengths = [.. Enumerable.Range(0, problem.Dimension).Select(problem.Domain.Length)], speeds = [.. problem.Velocity.Select(Mean)];
        Diffusion = Mean(problem.Diffusion);
        double rate = Mean(problem.Reaction) + speeds.Zip(lengths, (speed, length) => speed / length).Sum();
        Operator = rate + lengths.Sum(length => 8 * Diffusion / (length * length));
        Peclet = Math.Min(Sharpest, speeds.Zip(lengths, (speed, length) => speed * length / Diffusion).Max());
        Sharpness = [.. speeds.Zip(lengths, (speed, length) =>
            Math.Clamp(length * Math.Max(speed / Diffusion, Math.Sqrt(rate / Diffusion)), 4, Sharpest))];
    }

    public double Diffusion { get; }

    /// <summary>About f / u.</summary>
    public double Operator { get; }

    /// <summary>|a| L / k.</summary>
    public double Peclet { get; }

    /// <summary>For each axis, its length over the thickness of the thinnest layer to be expected at its ends.</summary>
    public double[] Sharpness { get; }
}
