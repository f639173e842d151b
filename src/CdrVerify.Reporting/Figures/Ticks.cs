using CdrVerify.Core;

namespace CdrVerify.Reporting.Figures;

/// <param name="Position">A fraction of the axis.</param>
/// <param name="Label">Empty for a minor tick.</param>
internal readonly record struct Tick(double Position, string Label = "");

/// <summary>Chooses round values to mark on an axis.</summary>
internal static class Ticks
{
    // A tick that misses the end of the axis by round-off still belongs to it.
    private const double Slack = 1e-6;

    private static readonly double[] RoundMultiples = [1, 2, 5, 10];
    private static readonly int[] DecadeStrides = [1, 2, 3, 5, 10, 20, 50, 100, 200];

    /// <summary>The smallest of 1, 2 or 5 times a power of ten that cuts the span into at most so many parts.</summary>
    public static double RoundStep(double span, int parts)
    {
        double least = span / parts;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * RoundMultiples.First(multiple => multiple * power >= least * (1 - Slack));
    }

    public static Tick[] Linear(Scale scale, int parts = 7) => Multiples(scale, RoundStep(scale.Span, parts));

    public static Tick[] Multiples(Scale scale, double step)
    {
        double first = Math.Ceiling(scale.Low / step - Slack), last = Math.Floor(scale.High / step + Slack);
        int digits = Math.Clamp(2 + (int)Math.Log10(Math.Max(1, Math.Max(Math.Abs(first), Math.Abs(last)))), 2, 15);
        return [.. Enumerable.Range(0, (int)(last - first) + 1)
            .Select(index => (first + index) * step)
            .Select(value => new Tick(scale.Fraction(value), Number(value, digits)))];
    }

    /// <summary>Ticks for a horizontal axis, as many as leave room between their labels.</summary>
    public static Tick[] Across(Scale scale, float length)
    {
        for (int parts = 8; ; parts--)
        {
            var ticks = Linear(scale, parts);
            if (parts == 1 || ticks.Length < 2 || WidestLabel(ticks) + 14 <= (ticks[1].Position - ticks[0].Position) * length)
            {
                return ticks;
            }
        }
    }

    public static Tick[] Logarithmic(Scale exponents)
    {
        if (exponents.Span < 0.6 && Math.Abs(exponents.Low) < 300)
        {
            // So short a range may hold no power of ten, nor twice or five times one.
            var values = Scale.Covering([Math.Pow(10, exponents.Low), Math.Pow(10, exponents.High)]);
            return Visible(Linear(values, 5).Select(tick =>
                tick with { Position = exponents.Fraction(Math.Log10(values.Low + tick.Position * values.Span)) }));
        }

        int stride = DecadeStrides.FirstOrDefault(candidate => exponents.Span / candidate <= 9, DecadeStrides[^1]);
        bool labelsWithinDecades = exponents.Span < 2.2;
        var ticks = new List<Tick>();
        for (int decade = (int)Math.Floor(exponents.Low); decade <= exponents.High + Slack; decade++)
        {
            if (decade % stride == 0 || stride <= 5)
            {
                string label = labelsWithinDecades ? Number(Math.Pow(10, decade), 2) : PowerOfTen(decade);
                ticks.Add(new(exponents.Fraction(decade), decade % stride == 0 ? label : ""));
            }

            for (int multiple = 2; multiple <= 9 && stride == 1; multiple++)
            {
                string label = labelsWithinDecades && multiple is 2 or 5 ? Number(multiple * Math.Pow(10, decade), 2) : "";
                ticks.Add(new(exponents.Fraction(decade + Math.Log10(multiple)), label));
            }
        }

        return Visible(ticks);
    }

    public static float WidestLabel(IEnumerable<Tick> ticks) =>
        ticks.Where(tick => tick.Label.Length > 0).Select(tick => Lettering.Width(tick.Label)).DefaultIfEmpty().Max();

    public static string Number(double value, int digits) => value.Brief(digits).Replace('-', '−');

    private static Tick[] Visible(IEnumerable<Tick> ticks) => [.. ticks.Where(tick => tick.Position is >= -Slack and <= 1 + Slack)];

    private static string PowerOfTen(int exponent) =>
        "10" + string.Concat(exponent.Text().Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
}
