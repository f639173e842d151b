namespace CdrVerify.Core.Schemes.FiniteVolume;

/// <summary>The flux a u − k ∂u/∂x through the face between two nodes.</summary>
public interface IFaceFlux
{
    /// <summary>The weights in flux = Lower · u_lower + Upper · u_upper, along the axis, for nodes that are h apart.</summary>
    static abstract (double Lower, double Upper) Weights(double a, double k, double h);
}
