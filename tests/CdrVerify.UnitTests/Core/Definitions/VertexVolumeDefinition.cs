#nullable enable
using CdrVerify.Core;
using CdrVerify.Core.Problems;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>With (∇·a) u subtracted, a balance is the sum of each neighbour's coefficient times the node's excess over it.</summary>
internal sealed class VertexVolumeDefinition(string rule, Problem problem, Resolution resolution, IReadOnlyList<Point> nodes)
    : GridDefinition(problem, resolution, nodes)
{
    protected override double Transport(double[] u, int node, int axis, double time)
    {
        double Outflow(int direction)
        {
            if (Neighbour(node, axis, direction) is not { } neighbour)
            {
                return -WallFlux(u, node, axis, direction, time);
            }

            var face = Face(node, axis, direction);
            double fromNeighbour = -direction * Problem.Velocity[axis].At(face, time);
            return NeighbourCoefficient(fromNeighbour, Problem.Diffusion.At(face, time), Spacing(axis)) * (u[node] - u[neighbour]);
        }

        return Directions.Sum(Outflow) / VertexWidth(node, axis);
    }

    private double NeighbourCoefficient(double inflow, double k, double h)
    {
        double peclet = Math.Abs(inflow) * h / (2 * k);
        double upwind = Math.Max(inflow, 0);
        return rule switch
        {
            "central" => k / h + inflow / 2,
            "upwind" => upwind + k / h,
            "hybrid" => Math.Max(upwind, k / h + inflow / 2),
            "power-law" => upwind + k * Math.Pow(Math.Max(0, 1 - peclet / 5), 5) / h,
            "exponential" => inflow == 0 ? k / h : upwind + Math.Abs(inflow) / (Math.Exp(2 * peclet) - 1),
            _ => throw new NotSupportedException(rule),
        };
    }
}
