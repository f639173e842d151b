namespace CdrVerify.Core.Schemes.FiniteVolume;

/// <summary>The face value is the mean of its neighbours.</summary>
internal readonly struct CentralFlux : IFaceFlux
{
    public static (double Lower, double Upper) Weights(double a, double k, double h) => (a / 2 + k / h, a / 2 - k / h);
}

/// <summary>The face value is that of the upstream node.</summary>
internal readonly struct UpwindFlux : IFaceFlux
{
    public static (double Lower, double Upper) Weights(double a, double k, double h) => (Math.Max(a, 0) + k / h, Math.Min(a, 0) - k / h);
}

/// <summary>Spalding's rule: the neighbour coefficient is max(0, F, k/h + F/2), F being the velocity from that neighbour.</summary>
internal readonly struct HybridFlux : IFaceFlux
{
    public static (double Lower, double Upper) Weights(double a, double k, double h) => (Neighbour(a, k / h), -Neighbour(-a, k / h));

    private static double Neighbour(double inflow, double conductance) => Math.Max(0, Math.Max(inflow, conductance + inflow / 2));
}
