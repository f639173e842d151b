using System.Globalization;
using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;

namespace CdrVerify.Verification.Checking;

internal static class PrintedValues
{
    /// <summary>Values with fewer digits than this are more likely round numbers than rounded ones.</summary>
    private const int FewestDigits = 6;

    /// <summary>One unit in the last digit of the largest value, if all were printed with as few digits as they show.</summary>
    public static double LastDigit(double[] values)
    {
        bool Fits(int digits) => values.All(value => double.Parse(value.Brief(digits), CultureInfo.InvariantCulture) == value);
        int shown = Enumerable.Range(FewestDigits, 15 - FewestDigits).FirstOrDefault(Fits, 15);
        return Math.Pow(10, Math.Floor(Math.Log10(Vectors.MaxNorm(values))) + 1 - shown);
    }
}
