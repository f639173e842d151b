namespace CdrVerify.Core.Schemes.FiniteVolume;

/// <summary>The slope of a cell, from the differences to its upstream and its downstream neighbour.</summary>
internal delegate double SlopeLimiter(double upstream, double downstream);

/// <summary>How a cell-centred scheme finds its face values, after Versteeg and Malalasekera, chapter 5.</summary>
/// <param name="Weights">The flux between two cells, as in <see cref="IFaceFlux"/>.</param>
/// <param name="WallValueUpToPeclet">Up to this Pe, what leaves through a Dirichlet wall has the wall's value; above it, the cell's.</param>
internal sealed record CellRule(Func<double, double, double, (double Lower, double Upper)> Weights, double WallValueUpToPeclet)
{
    /// <summary>Round-off must not decide on which side of its switch a mesh with Pe = 1 falls.</summary>
    private const double HybridSwitch = 1 + 1e-12;

    public static CellRule Central { get; } = new(CentralFlux.Weights, double.PositiveInfinity);

    public static CellRule Upwind { get; } = new(UpwindFlux.Weights, 0);

    public static CellRule Hybrid { get; } = new(HybridFlux.Weights, HybridSwitch);

    public static CellRule Quick { get; } = Central with { Quadratic = true };

    public static CellRule VanLeer { get; } = Upwind with { Limiter = (up, down) => SameSign(up, down) ? 2 * up * (down / (up + down)) : 0 };

    public static CellRule Minmod { get; } = Upwind with { Limiter = (up, down) => SameSign(up, down) ? Math.MinMagnitude(up, down) : 0 };

    /// <summary>Face values, and the gradient on a Dirichlet wall, come from a parabola.</summary>
    public bool Quadratic { get; private init; }

    /// <summary>Half of its slope is added to the upwind value.</summary>
    public SlopeLimiter? Limiter { get; private init; }

    private static bool SameSign(double first, double second) => first > 0 ? second > 0 : first < 0 && second < 0;
}
