using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes.Grid;

namespace CdrVerify.Core.Schemes.FiniteDifference;

/// <summary>Three-point differences: the rule's convection at the node, and diffusion with k at the half points.</summary>
internal sealed class FiniteDifferenceScheme(string id, DifferenceRule rule, SchemeTraits traits)
    : DiscreteScheme(id, traits with { Family = "Finite differences", Transient = true })
{
    internal override IDiscretization Discretize(Problem problem, Resolution resolution) => new Differences(problem, resolution, rule);

    private sealed class Differences(Problem problem, Resolution resolution, DifferenceRule rule) : GridDiscretization(problem, resolution)
    {
        protected override void AddTransport(DiscreteSystem system, int axis, double h, double time)
        {
            var points = Array.ConvertAll(FreeNodes, node => Grid.Points[node]);
            double[] a = Problem.Velocity[axis].At(points, time), k = Problem.Diffusion.At(points, time);
            double[] kBelow = AtFaces(Problem.Diffusion, axis, -1, time), kAbove = AtFaces(Problem.Diffusion, axis, 1, time);
            foreach (var (i, node) in FreeNodes.Index())
            {
                double volume = Grid.Volumes[node];
                void Couple(int direction, double weight)
                {
                    system.Matrix[node, node + direction * Grid.Stride(axis)] += volume * weight;
                    system.Matrix[node, node] -= volume * weight;
                }

                var (below, above) = rule(a[i], k[i], h);
                if (Grid.WallAlong(axis, node) is not { } side)
                {
                    Couple(-1, below - kBelow[i] / (h * h));
                    Couple(1, above - kAbove[i] / (h * h));
                    continue;
                }

                // The condition gives the ghost value: u_inner + 2h (g − alpha u) / k. Without diffusion, it is extrapolated.
                var (inward, inner, ghost, kInner) = side % 2 == 0 ? (1, above, below, kAbove[i]) : (-1, below, above, kBelow[i]);
                var (alpha, g) = NaturalData(side, node, time);
                Couple(inward, inner + (k[i] > 0 ? ghost : -ghost) - 2 * kInner / (h * h));
                double fluxWeight = volume * (2 / h - (k[i] > 0 ? 2 * h * ghost / k[i] : 0));
                system.Matrix[node, node] += fluxWeight * alpha;
                system.Load[node] += fluxWeight * g;
            }
        }
    }
}
