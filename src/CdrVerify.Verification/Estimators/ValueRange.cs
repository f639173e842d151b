namespace CdrVerify.Verification.Estimators;

/// <summary>The range of a solution, as a scale for its errors: a temperature from 300 to 301 is as large as one from 0 to 1.</summary>
/// <param name="Noise">Of the values: a solution that varies by less is a constant.</param>
internal readonly record struct ValueRange(double Low, double High, double Noise = ValueRange.OfFormula)
{
    /// <summary>The rounding of a formula, and that of a solve on a fine mesh.</summary>
    public const double OfFormula = 1e-14, OfSolve = 1e-9;

    public double Magnitude => Math.Max(-Low, High);

    /// <summary>A constant has no other scale than its value, and zero has none at all.</summary>
    public double Size => High - Low > Noise * Magnitude ? High - Low : Magnitude > 0 ? Magnitude : 1;

    public static ValueRange Of(IReadOnlyCollection<double> values) => new(values.Min(), values.Max());
}
