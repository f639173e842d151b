using System.Globalization;

namespace CdrVerify.Mutation.Trials;

internal static class FieldDifference
{
    /// <summary>Of the field's range: above round-off and the tolerances of the nonlinear iterations.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>Of the field's size: what round-off may do to a field that has no range.</summary>
    private const double RoundOff = 1e-13;

    /// <summary>Each is a list of nodal values, or the name of an exception.</summary>
    public static bool IsSignificant(string expected, string actual)
    {
        if (expected == actual)
        {
            return false;
        }

        if (Values(expected) is not { } before || Values(actual) is not { } after || before.Length != after.Length)
        {
            return true;
        }

        double allowed = Math.Max(Tolerance * (before.Max() - before.Min()), RoundOff * before.Max(Math.Abs));
        return before.Zip(after).Any(pair => Math.Abs(pair.First - pair.Second) > allowed);
    }

    private static double[]? Values(string result) =>
        char.IsLetter(result[0]) ? null : Array.ConvertAll(result.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture));
}
