using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.FiniteVolume;

namespace MySchemes;

/// <summary>Samarskii's flux: upwinding, with the diffusion reduced to make up for it.</summary>
public readonly struct Samarskii : IFaceFlux
{
    public static (double Lower, double Upper) Weights(double a, double k, double h)
    {
        double conductance = k / h / (1 + Peclet.Number(a, h, k));
        return (Math.Max(a, 0) + conductance, Math.Min(a, 0) - conductance);
    }
}

public sealed class MyVolumes() : FiniteVolumeScheme<Samarskii>("my-volumes", new SchemeTraits
{
    Order = 2,
    ConvectiveOrder = 1,
    BoundedUpToPeclet = double.PositiveInfinity,
    Conservative = true,
    Transportive = true,
});
