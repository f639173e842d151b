namespace CdrVerify.Verification.Estimators;

/// <summary>The range of a solution, as a scale for its errors: a temperature from 300 to 301 is as large as one from 0 to 1.</summary>
internal readonly record struct ValueRange(double Low, double High)
{
    /// <summary>Of the values: a solution that varies by less is a constant, and has no other scale than its value.</summary>
    private const double Constant = 1e-9;

    /// <summary>The value of the range that is nearest to zero.</summary>
    public double Offset => High - Low > Constant * Math.Max(-Low, High) ? Math.Clamp(0, Low, High) : 0;

    /// <summary>The largest distance from the offset.</summary>
    public double Size => Math.Max(Offset - Low, High - Offset);

    public static ValueRange Of(double[] values) => new(values.Min(), values.Max());
}
