using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes;

/// <summary>The nodes whose values are given. At a corner Dirichlet wins, and of two Dirichlet sides the earlier.</summary>
internal sealed class DirichletNodes
{
    private readonly (Point Position, Field Value)[] data;

    public DirichletNodes(Problem problem, Point[] points, IEnumerable<(int Node, int Side)> boundaryNodes)
    {
        var values = new Dictionary<int, Field>();
        foreach (var (node, side) in boundaryNodes.OrderBy(entry => entry.Side))
        {
            if (!values.ContainsKey(node) && problem.Sides[side].Match(points[node]) is { Kind: BoundaryKind.Dirichlet } rule)
            {
                values[node] = rule.Value;
            }
        }

        Nodes = [.. values.Keys.Order()];
        data = Array.ConvertAll(Nodes, node => (points[node], values[node]));
    }

    public int[] Nodes { get; }

    public bool Contains(int node) => Array.BinarySearch(Nodes, node) >= 0;

    public double[] Values(double time) => Array.ConvertAll(data, entry => entry.Value.At(entry.Position, time));
}
