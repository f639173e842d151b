using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Neural;

/// <summary>A residual at points cannot see a jump in k, or a jump or kink in the lift: it would be small for a wrong answer.</summary>
internal static class StrongForm
{
    private const int Intervals = 257;
    private const int Halvings = 30;
    private const int Lines = 16;

    /// <summary>Of the function's range. A smooth function changes far less over what is left of an interval.</summary>
    private const double SmallestJump = 1e-4;

    /// <summary>Of the data's magnitude: sin(π) is not a jump from zero.</summary>
    private const double RoundOff = 1e-12;

    /// <summary>Why a network cannot be trained on a steady Dirichlet problem, or null.</summary>
    public static string? Refusal(Problem problem)
    {
        var box = problem.Domain;
        if (problem.Diffusion.At(ProblemSamples.Interior(box), 0).Max() == 0)
        {
            return "needs diffusion: without it the values on all sides cannot be met";
        }

        for (int line = 0; line < (box.Dimension == 1 ? 1 : 2 * Lines) && !problem.Diffusion.IsUniform; line++)
        {
            double across = (line / 2 + 0.5) / Lines;
            if (Jumps(t => problem.Diffusion.At(box.FromUnit(new Point(across, across).With(line % 2, t))), 0))
            {
                return "needs a continuous diffusion coefficient, and this one jumps";
            }
        }

        return box.Dimension == 1 ? null : BoundaryRefusal(problem);
    }

    private static string? BoundaryRefusal(Problem problem)
    {
        var lift = new BoundaryLift(problem);
        double[] values = [.. Enumerable.Range(0, 4)
            .SelectMany(side => Enumerable.Range(0, Intervals + 1).Select(i => lift.OnSide(side, (double)i / Intervals)))];
        double inner = problem.Source.At(ProblemSamples.Interior(problem.Domain), 0).Average(Math.Abs) / new Scales(problem).Operator;
        double negligible = SmallestJump * (values.Max() - values.Min()) + RoundOff * (values.Max(Math.Abs) + inner);
        for (int side = 0; side < 4; side++)
        {
            if (Jumps(t => lift.OnSide(side, t), negligible) || Jumps(t => lift.OnSide(side, t, derivatives: 1), negligible))
            {
                return $"needs smooth boundary values, and those of side '{problem.Sides[side].Name}' have a jump or a kink";
            }

            // The four sides also count the four corners.
            var (upright, level) = (side % 2, 2 + side / 2);
            if (Math.Abs(lift.OnSide(upright, level - 2) - lift.OnSide(level, upright)) > negligible)
            {
                return "needs continuous boundary values, "
                    + $"and sides '{problem.Sides[upright].Name}' and '{problem.Sides[level].Name}' differ at their corner";
            }
        }

        return null;
    }

    /// <summary>Halves each interval of (0, 1) towards its larger change, and sees whether a change is left.</summary>
    private static bool Jumps(Func<double, double> function, double negligible)
    {
        (double T, double Value) Sample(double t) => (t, function(t));
        var samples = Enumerable.Range(0, Intervals + 1).Select(i => Sample(Math.Clamp((double)i / Intervals, 1e-6, 1 - 1e-6))).ToArray();
        double[] values = Array.ConvertAll(samples, sample => sample.Value);
        double limit = negligible + SmallestJump * (values.Max() - values.Min()) + RoundOff * values.Max(Math.Abs);
        for (int i = 0; i < Intervals; i++)
        {
            var (low, high) = (samples[i], samples[i + 1]);
            for (int step = 0; step < Halvings && Math.Abs(high.Value - low.Value) > limit; step++)
            {
                var middle = Sample((low.T + high.T) / 2);
                (low, high) = Math.Abs(middle.Value - low.Value) > Math.Abs(high.Value - middle.Value) ? (low, middle) : (middle, high);
            }

            if (Math.Abs(high.Value - low.Value) > limit)
            {
                return true;
            }
        }

        return false;
    }
}
