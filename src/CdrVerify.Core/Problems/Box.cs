using CdrVerify.Core.Meshes;

namespace CdrVerify.Core.Problems;

/// <summary>An interval, a rectangle or a box. Side 2·axis is the low end of an axis, and side 2·axis + 1 the high end.</summary>
public sealed record Box
{
    internal Box(int dimension, Point lower, Point upper) => (Dimension, Lower, Upper) = (dimension, lower, upper);

    public int Dimension { get; }

    public Point Lower { get; }

    public Point Upper { get; }

    internal static IReadOnlyList<string> SideNames { get; } = ["left", "right", "bottom", "top", "back", "front"];

    /// <summary>The domain itself, where that is a mesh; the box then only bounds it. A resolution of n cuts each of its edges into n.</summary>
    internal SimplexMesh? Mesh { get; init; }

    /// <summary>A bit for each periodic axis.</summary>
    internal int PeriodicAxes { get; init; }

    internal double Volume => Mesh?.Volume ?? Enumerable.Range(0, Dimension).Aggregate(1.0, (volume, axis) => volume * Length(axis));

    /// <summary>Such an axis has no sides. Only a scheme that asks for <see cref="Feature.Periodic"/> meets one.</summary>
    public bool IsPeriodic(int axis) => (PeriodicAxes >> axis & 1) == 1;

    internal static Point OutwardNormal(int side) => default(Point).With(side / 2, side % 2 == 0 ? -1 : 1);

    internal SimplexMesh Triangulate(Resolution resolution)
    {
        var mesh = Mesh ?? BoxMesher.Mesh(this, resolution);
        for (int parts = 1; Mesh is not null && parts < resolution.CellsAlong(0); parts *= 2)
        {
            mesh = mesh.Refined();
        }

        return mesh;
    }

    internal double Length(int axis) => Upper[axis] - Lower[axis];

    internal double Wall(int side) => side % 2 == 0 ? Lower[side / 2] : Upper[side / 2];

    /// <summary>The ends of equal cells along an axis; the last is exactly on the wall.</summary>
    internal double[] Divide(int axis, int cells)
    {
        var ends = new double[cells + 1];
        for (int i = 0; i < cells; i++)
        {
            ends[i] = Lower[axis] + Length(axis) * i / cells;
        }

        ends[cells] = Upper[axis];
        return ends;
    }
}
