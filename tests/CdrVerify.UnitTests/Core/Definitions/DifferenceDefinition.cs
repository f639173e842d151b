#nullable enable
using CdrVerify.Core;
using CdrVerify.Core.Problems;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>a at the node, k at the half points, and a ghost node behind a natural side.</summary>
internal sealed class DifferenceDefinition(string rule, Problem problem, Resolution resolution, IReadOnlyList<Point> nodes)
    : GridDefinition(problem, resolution, nodes)
{
    protected override double Transport(double[] u, int node, int axis, double time)
    {
        double h = Spacing(axis);
        double a = Problem.Velocity[axis].At(Nodes[node], time);
        double k = Problem.Diffusion.At(Nodes[node], time);

        double Beside(int direction)
        {
            if (Neighbour(node, axis, direction) is { } neighbour)
            {
                return u[neighbour];
            }

            double inner = Beside(-direction);
            return k > 0 ? inner + 2 * h * WallFlux(u, node, axis, direction, time) / k : 2 * u[node] - inner;
        }

        double DiffusiveInflow(int direction) => Neighbour(node, axis, direction) is { } neighbour
            ? Problem.Diffusion.At(Face(node, axis, direction), time) * (u[neighbour] - u[node]) / h
            : WallFlux(u, node, axis, direction, time);

        double backward = (u[node] - Beside(-1)) / h;
        double forward = (Beside(1) - u[node]) / h;
        return Convection(a, k, h, backward, forward) - Directions.Sum(DiffusiveInflow) / VertexWidth(node, axis);
    }

    private double Convection(double a, double k, double h, double backward, double forward)
    {
        double beta = Beta(Math.Abs(a), h, k);
        double central = a * (backward + forward) / 2;
        double upwind = a * (a > 0 ? backward : forward);
        double downwind = a * (a > 0 ? forward : backward);
        return rule switch
        {
            "central" => central,
            "upwind" => upwind,
            "artificial" => central - beta * Math.Abs(a) * h / 2 * (forward - backward) / h,
            "weighted-upwind" => (1 + beta) / 2 * upwind + (1 - beta) / 2 * downwind,
            _ => throw new NotSupportedException(rule),
        };
    }
}
