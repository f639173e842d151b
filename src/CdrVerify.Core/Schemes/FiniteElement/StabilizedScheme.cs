using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>Lagrange elements of degree 1 to 3 with a stabilisation. It claims order p + 1, and p + ½ at large Péclet numbers.</summary>
public class StabilizedScheme<TStabilization>(string id, int degree) : DiscreteScheme(id, ElementClaims.Stabilized(degree))
    where TStabilization : IStabilization
{
    internal override IDiscretization Discretize(Problem problem, Resolution resolution)
    {
        var space = Space(problem, resolution);
        return new ElementDiscretization<TStabilization>(problem, space, ExactQuadrature.For(problem, space.Element, typeof(TStabilization)));
    }

    internal override string? Caveat(Problem problem, Resolution resolution)
    {
        if (default(TStabilization) is not (Asgs or AsgsCodina))
        {
            return null;
        }

        var (ofDiffusion, ofReaction) =
            Coercivity.Losses<TStabilization>(problem, problem.Domain.Triangulate(resolution), LagrangeElement.Of(problem.Dimension, degree));
        if (ofReaction > 1)
        {
            return $"{Id} is unstable where τ s exceeds 1, since its τ leaves out the reaction, and τ s is {ofReaction.Brief(3)} here. "
                + $"Use fem-asgs-codina-p{degree.Text()} or fem-gls-p{degree.Text()}";
        }

        return ofDiffusion >= 1
            ? $"{Id} can be unstable here, since its τ is too large for cells of this shape where diffusion dominates. "
                + $"Use {(problem.Dimension == 2 ? "cells with equal sides, or " : "")}fem-supg-p{degree.Text()}"
            : null;
    }

    private protected LagrangeSpace Space(Problem problem, Resolution resolution) =>
        new(problem.Domain.Triangulate(resolution), LagrangeElement.Of(problem.Dimension, degree));
}
