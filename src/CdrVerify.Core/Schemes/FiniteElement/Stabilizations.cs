using CdrVerify.Core.Meshes;
using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteElement;

internal readonly struct Galerkin : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => 0;

    public static double Tau(in Coefficients c, in Cell cell, int p) => 0;
}

/// <summary>Streamline upwind Petrov–Galerkin, with the τ that is nodally exact in 1D.</summary>
internal readonly struct Supg : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => c.Convect(v);

    public static double Tau(in Coefficients c, in Cell cell, int p)
    {
        double speed = c.Speed, h = cell.LengthAlong(c.Velocity) / p;
        return speed == 0 ? 0 : h * Peclet.Upwinding(Peclet.Number(speed, h, c.Diffusion)) / (2 * speed);
    }
}

/// <summary>Galerkin least squares: the residual, weighted by the operator.</summary>
internal readonly struct Gls : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => c.Apply(v);

    public static double Tau(in Coefficients c, in Cell cell, int p) => Supg.Tau(c, cell, p);
}

/// <summary>Algebraic subgrid scales: the residual, weighted by minus the adjoint operator.</summary>
internal readonly struct Asgs : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => c.Diffuse(v) + c.Convect(v) - c.Reaction * v.Value;

    public static double Tau(in Coefficients c, in Cell cell, int p) => Reciprocal(TransportRate(c, cell.Size, p));

    public static double TransportRate(in Coefficients c, double h, int p) => 4 * c.Diffusion * (p * p * p * p) / (h * h) + 2 * c.Speed * p / h;

    /// <summary>Where nothing is transported, there is nothing to stabilise.</summary>
    public static double Reciprocal(double rate) => rate == 0 ? 0 : 1 / rate;
}

/// <summary>ASGS with Codina's τ, which stays below 1/|s|.</summary>
internal readonly struct AsgsCodina : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => Asgs.Weight(c, v);

    public static double Tau(in Coefficients c, in Cell cell, int p) =>
        Asgs.Reciprocal(Asgs.TransportRate(c, cell.Size, p) + Math.Abs(c.Reaction));
}

/// <summary>In 1D, the test function v + β (h/2) sign(a) v′ on every term.</summary>
internal readonly struct PetrovGalerkin : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => Math.Sign(c.Velocity.X) * v.Gradient.X;

    public static double Tau(in Coefficients c, in Cell cell, int p) =>
        Peclet.Upwinding(Peclet.Number(c.Velocity.X, cell.Size, c.Diffusion)) * cell.Size / 2;
}
