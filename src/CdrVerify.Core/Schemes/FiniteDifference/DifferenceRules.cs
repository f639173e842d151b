using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteDifference;

/// <summary>Weights of u₋ − u and u₊ − u.</summary>
internal readonly record struct Stencil(double Below, double Above);

/// <summary>a ∂u/∂x at a node, with any diffusion that the scheme adds.</summary>
internal delegate Stencil DifferenceRule(double a, double k, double h);

internal static class DifferenceRules
{
    public static Stencil Central(double a, double _, double h) => new(-a / (2 * h), a / (2 * h));

    /// <summary>Central, with the added diffusion β k Pe = β |a| h / 2.</summary>
    public static Stencil Artificial(double a, double k, double h)
    {
        double added = Peclet.Upwinding(Peclet.Number(a, h, k)) * Math.Abs(a) * h / 2;
        return new(-a / (2 * h) - added / (h * h), a / (2 * h) - added / (h * h));
    }

    /// <summary>(1 + β)/2 of the upwind difference, and (1 − β)/2 of the downwind one.</summary>
    public static Stencil WeightedUpwind(double a, double k, double h)
    {
        double beta = Math.CopySign(Peclet.Upwinding(Peclet.Number(a, h, k)), a);
        return new(-(1 + beta) / 2 * a / h, (1 - beta) / 2 * a / h);
    }

    public static Stencil Upwind(double a, double _, double h) => a >= 0 ? new(-a / h, 0) : new(0, a / h);
}
