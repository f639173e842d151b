using CdrVerify.Core.Meshes;

namespace CdrVerify.Core.Adaptivity;

/// <summary>Newest-vertex bisection of intervals and triangles. A triangle is cut from its first corner to the middle of the opposite edge.</summary>
internal static class Bisection
{
    /// <summary>Turns each triangle so that its longest edge is cut first, which keeps the angles from shrinking.</summary>
    public static SimplexMesh Prepare(SimplexMesh mesh)
    {
        if (mesh.Dimension == 1)
        {
            return mesh with { DistinctShapes = 0 };
        }

        int[] turns = [.. Enumerable.Range(0, mesh.CellCount).Select(index => new Cell(mesh, index))
            .Select(cell => Enumerable.Range(0, 3).MaxBy(cell.FacetArea))];
        return new SimplexMesh(
            2,
            mesh.Vertices,
            [.. mesh.Corners.Select((_, slot) => mesh.Corners[slot - slot % 3 + (slot + turns[slot / 3]) % 3])],
            [.. mesh.Facets.Select(facet => facet with { OppositeCorner = (facet.OppositeCorner + 3 - turns[facet.Cell]) % 3 })]);
    }

    /// <summary>Cuts the marked cells, and as many others as it takes to leave no hanging vertex.</summary>
    public static SimplexMesh Refine(SimplexMesh mesh, IEnumerable<int> marked)
    {
        List<Point> vertices = [.. mesh.Vertices];
        var middles = new Dictionary<(int, int), int>();
        bool Cut(ReadOnlySpan<int> cell)
        {
            bool isNew = middles.TryAdd(Edge(cell[^2], cell[^1]), vertices.Count);
            vertices.AddRange(isNew ? [0.5 * (vertices[cell[^2]] + vertices[cell[^1]])] : []);
            return isNew;
        }

        foreach (int cell in marked)
        {
            Cut(mesh.CornersOf(cell));
        }

        for (bool spreading = mesh.Dimension == 2; spreading;)
        {
            spreading = false;
            for (int index = 0; index < mesh.CellCount; index++)
            {
                var cell = mesh.CornersOf(index);
                spreading |= (middles.ContainsKey(Edge(cell[0], cell[1])) || middles.ContainsKey(Edge(cell[0], cell[2]))) && Cut(cell);
            }
        }

        var sideOf = mesh.Facets.ToDictionary(facet => (facet.Cell, facet.OppositeCorner), facet => facet.Side);
        var (corners, facets) = (new List<int>(), new List<BoundaryFacet>());

        // sides[i] is the side on which the face opposite corner i lies, or −1.
        void Emit(int[] cell, int[] sides)
        {
            if (!middles.TryGetValue(Edge(cell[^2], cell[^1]), out int middle))
            {
                facets.AddRange(sides.Select((side, corner) => new BoundaryFacet(corners.Count / cell.Length, corner, side))
                    .Where(facet => facet.Side >= 0));
                corners.AddRange(cell);
            }
            else if (cell.Length == 2)
            {
                Emit([cell[0], middle], [-1, sides[1]]);
                Emit([middle, cell[1]], [sides[0], -1]);
            }
            else
            {
                Emit([middle, cell[0], cell[1]], [sides[2], sides[0], -1]);
                Emit([middle, cell[2], cell[0]], [sides[1], -1, sides[0]]);
            }
        }

        for (int cell = 0; cell < mesh.CellCount; cell++)
        {
            Emit(
                [.. mesh.CornersOf(cell)],
                [.. Enumerable.Range(0, mesh.Dimension + 1).Select(corner => sideOf.GetValueOrDefault((cell, corner), -1))]);
        }

        return new SimplexMesh(mesh.Dimension, [.. vertices], [.. corners], [.. facets]);
    }

    private static (int, int) Edge(int a, int b) => (Math.Min(a, b), Math.Max(a, b));
}
