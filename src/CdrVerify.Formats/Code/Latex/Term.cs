using CdrVerify.Core;

namespace CdrVerify.Formats.Code.Latex;

/// <summary>One factor as it is set: alone in a fraction, beside others, and around an exponent.</summary>
internal sealed record Factor(string Alone, string InProduct, string BeforeExponent, string AfterExponent = "")
{
    public static Factor Pi { get; } = Symbol(@"\pi");

    /// <summary>π, then the variables, brackets, and functions.</summary>
    public int Rank => this == Pi ? 0 : Alone.Length == 1 ? 1 : Alone != InProduct ? 2 : 3;

    public static string Bracket(string text) => $@"\left({text}\right)";

    public static Factor Symbol(string text) => new(text, text, text);

    public static Factor Group(string text) => new(text, Bracket(text), Bracket(text));

    public static Factor Function(string name, string arguments) => new(name + Bracket(arguments), name + Bracket(arguments), name, Bracket(arguments));

    /// <summary>Something that has an exponent already.</summary>
    public static Factor Raised(string text) => new(text, text, Bracket(text));
}

/// <summary>A number times powers of factors.</summary>
internal sealed record Term(double Coefficient, (Factor Factor, double Power)[] Factors)
{
    private const int LargestDenominator = 24;

    public string Shape => string.Join(' ', Factors);

    public static Term operator *(Term a, Term b) => new(a.Coefficient * b.Coefficient, [.. a.Factors.Concat(b.Factors)
        .GroupBy(pair => pair.Factor, (factor, pairs) => (Factor: factor, Power: pairs.Sum(pair => pair.Power)))
        .Where(pair => pair.Power != 0).OrderBy(pair => pair.Factor.Rank).ThenBy(pair => pair.Factor.Alone, StringComparer.Ordinal)]);

    public static Term Of(Factor factor, double power = 1) => new(1, [(factor, power)]);

    /// <summary>Constants arrive folded, so π and e are recognised by their values.</summary>
    public static Term Of(double value) => value == Math.E ? Of(Factor.Symbol("e"))
        : IsSimple(value) ? new(value, [])
        : ((double[])[1, 2, 3, 4, -1, -2, 0.5, -0.5]).Select(power => new Term(value / Math.Pow(Math.PI, power), [(Factor.Pi, power)]))
            .FirstOrDefault(term => IsSimple(term.Coefficient)) ?? new(value, []);

    /// <summary>Without its sign.</summary>
    public string Magnitude()
    {
        double size = Math.Abs(Coefficient);
        int divisor = IsShortDecimal(size) ? 1 : Denominator(size) ?? 1;
        bool fraction = divisor > 1 || Factors.Any(pair => pair.Power < 0);
        string top = Product(size * divisor, [.. Factors.Where(pair => pair.Power > 0)], alone: fraction);
        return fraction
            ? $@"\frac{{{top}}}{{{Product(divisor, [.. Factors.Where(pair => pair.Power < 0).Select(pair => (pair.Factor, -pair.Power))], alone: true)}}}"
            : top;
    }

    private static bool IsSimple(double value) => IsShortDecimal(value) || Denominator(value) is not null;

    private static bool IsShortDecimal(double value) => value.Brief(7) == value.Brief(14);

    private static int? Denominator(double value) => Math.Abs(value) is > 1e-3 and < 1e4
        ? Enumerable.Range(2, LargestDenominator - 1).Cast<int?>().FirstOrDefault(q => Math.Abs(value * q!.Value / Math.Round(value * q.Value) - 1) < 1e-14)
        : null;

    private static string Product(double number, (Factor Factor, double Power)[] factors, bool alone)
    {
        string digits = Digits(number);
        if (digits == "1" && alone && factors is [(var only, 1)])
        {
            return only.Alone;
        }

        var powers = factors.Select(pair => pair.Power switch
        {
            1 => pair.Factor.InProduct,
            0.5 => $@"\sqrt{{{pair.Factor.Alone}}}",
            _ => $"{pair.Factor.BeforeExponent}^{{{Exponent(pair.Power)}}}{pair.Factor.AfterExponent}",
        });
        return string.Join(' ', (digits == "1" && factors.Length > 0 ? powers : powers.Prepend(digits))
            .Select((text, i) => i > 0 && char.IsAsciiDigit(text[0]) ? @"\cdot " + text : text));
    }

    private static string Exponent(double power) =>
        !double.IsInteger(power) && Denominator(power) is <= 9 and int q ? $"{Digits(power * q)}/{q.Text()}" : Digits(power);

    /// <summary>Fourteen digits, so that the rounding of folded constants does not show.</summary>
    private static string Digits(double size) => !double.IsFinite(size) ? (double.IsNaN(size) ? @"\mathrm{NaN}" : @"\infty") : size.Brief(14).Split('e') switch
    {
        ["1", var exponent] => $"10^{{{exponent}}}",
        [var mantissa, var exponent] => $@"{mantissa} \times 10^{{{exponent}}}",
        var plain => plain[0],
    };
}
