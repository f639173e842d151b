namespace CdrVerify.Verification.Judging;

/// <summary>The range in which theory puts an order.</summary>
internal sealed record ExpectedOrder(double Least, double Most = double.PositiveInfinity)
{
    public double Tolerance { get; init; } = Thresholds.Tolerance;

    public bool IsBelow(double order) => order < Least - Tolerance;

    public bool IsAbove(double order) => order > Most + Tolerance;

    public bool IsMetBy(double order) => !IsBelow(order) && !IsAbove(order);

    /// <summary>How far an order lies outside the range, tolerance aside.</summary>
    public double DistanceTo(double order) => Math.Abs(order - Math.Clamp(order, Least, Most));
}
