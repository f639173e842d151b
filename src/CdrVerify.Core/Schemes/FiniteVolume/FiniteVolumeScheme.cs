using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes.Grid;

namespace CdrVerify.Core.Schemes.FiniteVolume;

/// <summary>Balances face fluxes over the volume around each vertex of a grid, and subtracts (∇·a) u.</summary>
public class FiniteVolumeScheme<TFlux>(string id, SchemeTraits traits)
    : DiscreteScheme(id, traits with { Family = "Finite volumes", Transient = true })
    where TFlux : IFaceFlux
{
    internal override IDiscretization Discretize(Problem problem, Resolution resolution) => new Balances(problem, resolution);

    private sealed class Balances(Problem problem, Resolution resolution) : GridDiscretization(problem, resolution)
    {
        protected override void AddTransport(DiscreteSystem system, int axis, double h, double time)
        {
            foreach (int direction in (int[])[-1, 1])
            {
                double[] a = AtFaces(Problem.Velocity[axis], axis, direction, time), k = AtFaces(Problem.Diffusion, axis, direction, time);
                int side = 2 * axis + (direction + 1) / 2;
                foreach (var (i, node) in FreeNodes.Index())
                {
                    double area = Grid.FaceArea(axis, node);
                    if (Grid.WallAlong(axis, node) == side)
                    {
                        // The convective flux through a wall cancels against that face's share of (∇·a) u.
                        var (alpha, g) = NaturalData(side, node, time);
                        system.Matrix[node, node] += area * alpha;
                        system.Load[node] += area * g;
                        continue;
                    }

                    var (lower, upper) = TFlux.Weights(a[i], k[i], h);
                    var (own, neighbour) = direction > 0 ? (lower, upper) : (upper, lower);
                    system.Matrix[node, node] += direction * area * (own - a[i]);
                    system.Matrix[node, node + direction * Grid.Stride(axis)] += direction * area * neighbour;
                }
            }
        }
    }
}
