using CdrVerify.Core.Meshes;
using CdrVerify.Core.Schemes.FiniteElement;

namespace MySchemes;

/// <summary>SUPG with Shakib's τ, which needs no coth.</summary>
public readonly struct Shakib : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => c.Convect(v);

    public static double Tau(in Coefficients c, in Cell cell, int p)
    {
        double h = cell.Size / p;
        return 1 / double.Hypot(2 * c.Speed / h, 12 * c.Diffusion / (h * h));
    }
}

public sealed class MySupg() : StabilizedScheme<Shakib>("my-supg", degree: 2);
