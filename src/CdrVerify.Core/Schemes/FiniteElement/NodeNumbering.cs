using System.Runtime.InteropServices;
using CdrVerify.Core.Meshes;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>Numbers the nodes of a mesh of elements. Cells share a node when it is the mean of the same vertices.</summary>
internal static class NodeNumbering
{
    public static (Point[] Points, int[] CellNodes) Of(SimplexMesh mesh, LagrangeElement element)
    {
        if (element.Degree == 1)
        {
            return (mesh.Vertices, mesh.Corners);
        }

        var numbers = new Dictionary<(int, int, int), int>();
        var points = new List<Point>();
        var cellNodes = new int[mesh.CellCount * element.Nodes.Length];
        Span<int> vertices = stackalloc int[element.Degree];
        for (int cell = 0, next = 0; cell < mesh.CellCount; cell++)
        {
            foreach (int[] corners in element.Nodes)
            {
                for (int i = 0; i < corners.Length; i++)
                {
                    vertices[i] = mesh.CornersOf(cell)[corners[i]];
                }

                vertices.Sort();
                ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, (vertices[0], vertices[1], vertices[^1]), out bool seen);
                if (!seen)
                {
                    number = points.Count;
                    points.Add(Mean(mesh, vertices));
                }

                cellNodes[next++] = number;
            }
        }

        return ([.. points], cellNodes);
    }

    /// <summary>By offsets from the first vertex, so that a node between two vertices on a wall is exactly on it.</summary>
    private static Point Mean(SimplexMesh mesh, ReadOnlySpan<int> vertices)
    {
        Point first = mesh.Vertices[vertices[0]], offset = default;
        foreach (int vertex in vertices)
        {
            offset += mesh.Vertices[vertex] - first;
        }

        return first + 1.0 / vertices.Length * offset;
    }
}
