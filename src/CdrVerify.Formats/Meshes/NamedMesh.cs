using System.Globalization;
using System.Security.Cryptography;
using CdrVerify.Core;
using CdrVerify.Core.Meshes;

namespace CdrVerify.Formats.Meshes;

/// <summary>A mesh from a file, and the physical names of each of its boundary facets. The facets' sides are not yet chosen.</summary>
/// <param name="Digest">A hash of the file.</param>
internal sealed record NamedMesh(SimplexMesh Mesh, IReadOnlyList<string[]> FacetNames, string Digest)
{
    public const long MostBytes = 500_000_000;

    /// <summary>Of the volume of a cube on the cell's longest edge: a thinner cell has no usable gradient.</summary>
    private const double Flat = 1e-13;

    public static NamedMesh Read(byte[] bytes, string file)
    {
        var gmsh = new GmshReader(bytes, file);
        InputException Error(GmshElement element, string cause) =>
            new(new Origin(file), $"element {element.Tag.ToString(CultureInfo.InvariantCulture)} (nodes {string.Join(", ", element.Nodes)}) {cause}");
        int dimension = gmsh.Elements.Select(element => element.Dimension).DefaultIfEmpty().Max();
        if (gmsh.Elements.FirstOrDefault(element => !element.Nodes.All(gmsh.Nodes.ContainsKey)) is { } dangling)
        {
            throw Error(dangling, "names a node that the file does not define.");
        }

        // Format 2.2 repeats an element for each physical group that it is in.
        GmshElement[] cells = [.. gmsh.Elements.Where(element => element.Dimension == dimension).DistinctBy(element => Key(element.Nodes))];
        long[] tags = [.. cells.SelectMany(cell => cell.Nodes).Distinct().Order()];
        var mesh = new SimplexMesh(
            dimension, Flatten(Array.ConvertAll(tags, tag => gmsh.Nodes[tag]), dimension, file), [.. cells.SelectMany(cell => cell.Nodes).Select(tag => Array.BinarySearch(tags, tag))], []);
        var faces = new Dictionary<(long, long, long, long), (BoundaryFacet Facet, int Count)>();
        foreach (var (index, cell) in cells.Index())
        {
            double longest = cell.Nodes.Max(tag => (gmsh.Nodes[tag] - gmsh.Nodes[cell.Nodes[0]]).Length);
            if (!(new Cell(mesh, index).Volume > Flat * Math.Pow(longest, dimension)))
            {
                throw Error(cell, $"is degenerate: it has no {(dimension == 3 ? "volume" : dimension == 2 ? "area" : "length")}. Mesh the geometry again.");
            }

            for (int corner = 0; corner <= dimension; corner++)
            {
                var key = Key([.. cell.Nodes[..corner], .. cell.Nodes[(corner + 1)..]]);
                int count = faces.GetValueOrDefault(key).Count + 1;
                faces[key] = count <= 2 ? (new(index, corner, 0), count) : throw Error(cell, "shares a face with two others, so cells overlap. Mesh the geometry again.");
            }
        }

        var names = gmsh.Elements.Where(element => element.Dimension == dimension - 1)
            .SelectMany(element => element.Groups.Select(group => (Key: Key(element.Nodes), Name: gmsh.Names.GetValueOrDefault((dimension - 1, group), group.Text()))))
            .ToLookup(entry => entry.Key, entry => entry.Name);
        var boundary = faces.Where(face => face.Value.Count == 1).ToArray();
        return new(
            mesh with { Facets = [.. boundary.Select(face => face.Value.Facet)] },
            [.. boundary.Select(face => names[face.Key].ToArray())],
            Convert.ToHexString(SHA256.HashData(bytes)));
    }

    private static (long, long, long, long) Key(long[] nodes)
    {
        long[] sorted = [.. nodes.Order(), -1, -1, -1];
        return (sorted[0], sorted[1], sorted[2], sorted[3]);
    }

    private static Point[] Flatten(Point[] vertices, int dimension, string file)
    {
        var (lower, upper) = dimension == 0 ? default : CellLocator.Bounds(vertices);
        if (dimension == 0 || Enumerable.Range(dimension, 3 - dimension).Any(axis => upper[axis] - lower[axis] > 1e-9 * (upper - lower).Length))
        {
            throw new InputException(new Origin(file), "has no cells that fill a part of the x–y plane or of space. "
                + "Where physical groups exist, Gmsh saves only those: add a Physical Surface or Physical Volume.");
        }

        return Array.ConvertAll(vertices, vertex => new Point(vertex.X, dimension > 1 ? vertex.Y : 0, dimension > 2 ? vertex.Z : 0));
    }
}
