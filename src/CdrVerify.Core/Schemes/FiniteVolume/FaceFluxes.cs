using CdrVerify.Core.Problems;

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

/// <summary>Patankar's fit to the exponential flux: upwind, with the diffusion scaled by max(0, 1 − Pe/5)⁵.</summary>
internal readonly struct PowerLawFlux : IFaceFlux
{
    public static (double Lower, double Upper) Weights(double a, double k, double h) =>
        UpwindFlux.Weights(a, k * Math.Pow(Math.Max(0, 1 - Peclet.Number(a, h, k) / 5), 5), h);
}

/// <summary>Scharfetter and Gummel's flux, that of the exact solution between the nodes: upwind, with k scaled by 2 Pe / (exp(2 Pe) − 1).</summary>
internal readonly struct ExponentialFlux : IFaceFlux
{
    public static (double Lower, double Upper) Weights(double a, double k, double h)
    {
        // The first form has no cancellation at Pe = 0, and the second goes to 0 at k = 0.
        double peclet = Peclet.Number(a, h, k);
        double diffusion = peclet <= 1 ? k * (1 - peclet * (1 - Peclet.Upwinding(peclet))) : Math.Abs(a) * h / (Math.Exp(2 * peclet) - 1);
        return UpwindFlux.Weights(a, diffusion, h);
    }
}
