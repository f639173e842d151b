namespace CdrVerify.Core.Problems;

/// <summary>A problem's course in time, from t = 0.</summary>
public sealed record Evolution
{
    internal Evolution(double end, Field initial) => (End, Initial) = (end, initial);

    public double End { get; internal init; }

    public Field Initial { get; internal init; }
}
