namespace CdrVerify.Verification.Estimators;

/// <summary>An order is measured, or there is a reason why not. It is never NaN.</summary>
internal abstract record ObservedOrder
{
    public double? Number => (this as Measured)?.Value;

    /// <summary>Levels count from the coarsest. Those before the first are not yet asymptotic; those after the last are round-off.</summary>
    /// <param name="Finest">The order between the last two levels of the fit.</param>
    /// <param name="Drift">How far that lies from the order of the pair before; null with only two levels.</param>
    public sealed record Measured(double Value, int FirstLevel, int LastLevel, double Finest, double? Drift) : ObservedOrder;

    public sealed record Exact : ObservedOrder;

    public sealed record Undefined(string Reason) : ObservedOrder;
}
