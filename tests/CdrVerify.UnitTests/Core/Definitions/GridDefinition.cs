#nullable enable
using CdrVerify.Core;
using CdrVerify.Core.Problems;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>The 1D rule acts along each axis, and s u and f are taken at the node. Equations are per unit volume.</summary>
internal abstract class GridDefinition(Problem problem, Resolution resolution, IReadOnlyList<Point> nodes) : Definition(problem, nodes)
{
    protected static IReadOnlyList<int> Directions { get; } = [-1, 1];

    public override double[] Residual(double[] u, double[] rate, double time) => [.. Nodes.Select((point, node) =>
    {
        if (GivenValue(node) is not null)
        {
            return 0;
        }

        double transport = Axes.Sum(axis => Transport(u, node, axis, time));
        return rate[node] + transport + Problem.Reaction.At(point, time) * u[node] - Problem.Source.At(point, time);
    })];

    /// <summary>a ∂u/∂x − ∂(k ∂u/∂x)/∂x along one axis.</summary>
    protected abstract double Transport(double[] u, int node, int axis, double time);

    protected double Spacing(int axis) => (Problem.Domain.Upper[axis] - Problem.Domain.Lower[axis]) / resolution.CellsAlong(axis);

    /// <summary>Null beyond a wall.</summary>
    protected int? Neighbour(int node, int axis, int direction) => NodeAt(Moved(Nodes[node], axis, direction * Spacing(axis)));

    protected Point Face(int node, int axis, int direction) => Moved(Nodes[node], axis, direction * Spacing(axis) / 2);

    /// <summary>k ∂u/∂n = g − alpha u, at a node on a natural side.</summary>
    protected double WallFlux(double[] u, int node, int axis, int direction, double time)
    {
        var condition = Problem.ConditionAt(SideOf(axis, direction), Nodes[node]);
        return condition.Value.At(Nodes[node], time) - condition.Alpha.At(Nodes[node], time) * u[node];
    }

    /// <summary>Half a cell at a wall.</summary>
    protected double VertexWidth(int node, int axis) =>
        Directions.Count(direction => Neighbour(node, axis, direction) is not null) * Spacing(axis) / 2;
}
