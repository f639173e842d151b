using CdrVerify.Core.Meshes;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>Adds τ ∫ P(v) (L u − f) over each cell to the Galerkin form.</summary>
public interface IStabilization
{
    /// <summary>P(v) at a quadrature point.</summary>
    static abstract double Weight(in Coefficients c, in Shape v);

    /// <summary>τ, from the coefficients at the centroid and the element's degree p.</summary>
    static abstract double Tau(in Coefficients c, in Cell cell, int p);
}
