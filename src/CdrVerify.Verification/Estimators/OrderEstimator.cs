using CdrVerify.Core;
using MathNet.Numerics;

namespace CdrVerify.Verification.Estimators;

/// <summary>The order at which errors fall. Levels come coarsest first.</summary>
internal static class OrderEstimator
{
    /// <summary>Two levels give a slope; only a third shows that it holds.</summary>
    public const int FewestLevels = 3;

    /// <summary>Below this order, the error has stopped falling.</summary>
    public const double Stalled = 0.25;

    /// <summary>Coarser pairs join the fit while their order is this close to the finest pair's.</summary>
    private const double AsymptoticBand = 0.1;

    /// <summary>The order between each level and the next; null where an error is zero or not finite.</summary>
    public static double?[] Pairwise(IReadOnlyList<double> h, IReadOnlyList<double> errors) =>
        [.. Enumerable.Range(0, Math.Max(0, h.Count - 1))
            .Select(i => (Math.Log(errors[i]) - Math.Log(errors[i + 1])) / Math.Log(h[i] / h[i + 1]))
            .Select(order => double.IsFinite(order) ? order : (double?)null)];

    /// <param name="roundOff">Errors below this may be round-off. No larger one is ever left out at the fine end.</param>
    public static ObservedOrder Estimate(IReadOnlyList<double> h, IReadOnlyList<double> errors, double roundOff)
    {
        int bad = errors.ToList().FindIndex(error => !double.IsFinite(error) || error < 0);
        if (bad >= 0)
        {
            return new ObservedOrder.Undefined($"the error at h = {h[bad].Brief()} is {errors[bad].RoundTrip()}");
        }

        if (errors.Count < 2)
        {
            return new ObservedOrder.Undefined("an order needs more than one level");
        }

        var pairs = Pairwise(h, errors);
        int last = LastAboveRoundOff(errors, pairs, roundOff);
        if (errors.All(error => error <= roundOff) && (last < errors.Count - 1 || last < FewestLevels - 1))
        {
            return new ObservedOrder.Exact();
        }

        int first = Math.Max(0, last - FewestLevels + 1);
        if (last == 0 || pairs[last - 1] is not { } finest || pairs[first] is not { } before)
        {
            return new ObservedOrder.Undefined("the error is zero or round-off on some levels and not on their neighbours");
        }

        double? drift = last > 1 ? finest - before : null;
        while (first > 0 && Math.Abs(before - finest) <= AsymptoticBand && Math.Abs((pairs[first - 1] ?? double.NaN) - finest) <= AsymptoticBand)
        {
            first--;
        }

        double[] Logarithms(IReadOnlyList<double> values) => [.. values.Take(first..(last + 1)).Select(value => Math.Log(value))];
        return new ObservedOrder.Measured(Fit.Line(Logarithms(h), Logarithms(errors)).B, first, last, finest, drift);
    }

    /// <summary>The floor starts at the first level that is tiny, stays tiny, and has left the trend.</summary>
    private static int LastAboveRoundOff(IReadOnlyList<double> errors, double?[] pairs, double roundOff)
    {
        for (int level = 1; level < errors.Count; level++)
        {
            bool onTrend = pairs[level - 1] is > Stalled and var order
                && (level == 1 || Math.Abs(order - (pairs[level - 2] ?? 0)) <= 2 * AsymptoticBand);
            if (!onTrend && errors.Skip(level).All(error => error <= roundOff))
            {
                return level - 1;
            }
        }

        return errors.Count - 1;
    }
}
