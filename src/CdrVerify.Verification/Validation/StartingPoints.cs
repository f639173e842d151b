namespace CdrVerify.Verification.Validation;

/// <summary>Parameter values spread over decades around the case's own, with both signs where the case takes both.</summary>
internal sealed class StartingPoints(Model model)
{
    /// <summary>To either side of the case's value: more than a guess or a wrong prefix of a unit is off by.</summary>
    private const double Decades = 4;

    /// <summary>In decades: a change of sign counts as a long way.</summary>
    private const double SignDistance = 1;

    private readonly double[] start = model.Start();

    /// <summary>Without end, and evenly spread however few are taken. One parameter moves, and then all of them, in turn.</summary>
    public IEnumerable<double[]> Sequence()
    {
        bool[] takesBothSigns = [.. start.Select((value, i) => model.Accepts([.. start[..i], -Size(i), .. start[(i + 1)..]]))];
        double Value(int i, double share)
        {
            bool flips = takesBothSigns[i] && share >= 0.5;
            double withinSign = takesBothSigns[i] ? 2 * share % 1 : share;
            double t = 2 * withinSign - 1;

            // Four times as dense at the case's value as at the ends.
            double exponent = Decades * t * (1 + t * t) / 2;
            return (flips ? -Size(i) : Size(i)) * Math.Pow(10, exponent);
        }

        int[] bases = [.. Primes().Take(start.Length)];
        for (int n = 1; ; n++)
        {
            int moved = n % start.Length;
            double share = Halton(1 + (n - 1) / start.Length, 2);
            yield return [.. start.Select((value, i) => i == moved ? Value(i, share) : value)];
            if (start.Length > 1)
            {
                yield return [.. start.Select((_, i) => Value(i, Halton(n, bases[i])))];
            }
        }
    }

    /// <summary>From the case's own values, in decades.</summary>
    public double Remoteness(double[] values) => Distance([.. start.Select((_, i) => Size(i))], values);

    /// <summary>In decades, summed over the parameters.</summary>
    public double Distance(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            double least = Math.Abs(Size(i)) * Math.Pow(10, -Decades);
            sum += Math.Abs(Math.Log10((Math.Abs(a[i]) + least) / (Math.Abs(b[i]) + least)));
            sum += a[i] * b[i] < 0 ? SignDistance : 0;
        }

        return sum;
    }

    private static IEnumerable<int> Primes() =>
        Enumerable.Range(2, int.MaxValue - 2).Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0));

    /// <summary>The digits of n, mirrored at the point.</summary>
    private static double Halton(int n, int radix) => n == 0 ? 0 : (n % radix + Halton(n / radix, radix)) / radix;

    private double Size(int i) => start[i] == 0 ? 1 : start[i];
}
