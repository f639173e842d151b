namespace CdrVerify.Core.Meshes;

/// <summary>The geometry of one simplex.</summary>
public readonly struct Cell
{
    private readonly Point origin, edge1, edge2, edge3, slope1, slope2, slope3;
    private readonly double determinant;

    internal Cell(SimplexMesh mesh, int index)
    {
        var corners = mesh.CornersOf(index);
        Dimension = mesh.Dimension;
        origin = mesh.Vertices[corners[0]];

        // Missing axes are filled with unit vectors, so one formula serves every dimension.
        edge1 = mesh.Vertices[corners[1]] - origin;
        edge2 = Dimension > 1 ? mesh.Vertices[corners[2]] - origin : new Point(0, 1);
        edge3 = Dimension > 2 ? mesh.Vertices[corners[3]] - origin : new Point(0, 0, 1);
        determinant = edge1.Dot(edge2.Cross(edge3));
        slope1 = 1 / determinant * edge2.Cross(edge3);
        slope2 = Dimension > 1 ? 1 / determinant * edge3.Cross(edge1) : default;
        slope3 = Dimension > 2 ? 1 / determinant * edge1.Cross(edge2) : default;
    }

    public int Dimension { get; }

    /// <summary>(d! · volume)^(1/d): the spacing, on a grid of squares or cubes.</summary>
    public double Size => Dimension switch
    {
        1 => Math.Abs(determinant),
        2 => Math.Sqrt(Math.Abs(determinant)),
        _ => Math.Cbrt(Math.Abs(determinant)),
    };

    internal double Volume => Math.Abs(determinant) / (Dimension == 3 ? 6 : Dimension);

    internal Point Centroid => 1.0 / (Dimension + 1) * Span(new Point(1, Dimension > 1 ? 1 : 0, Dimension > 2 ? 1 : 0)) + origin;

    /// <summary>What the reference second derivatives xx, yy, zz and xy, xz, yz add to the Laplacian.</summary>
    internal (Point Pure, Point Mixed) LaplacianWeights =>
        (new(slope1.Dot(slope1), slope2.Dot(slope2), slope3.Dot(slope3)), 2 * new Point(slope1.Dot(slope2), slope1.Dot(slope3), slope2.Dot(slope3)));

    /// <summary>The longest chord in a direction: 2|a| / Σ|a·∇λ|.</summary>
    public double LengthAlong(Point direction)
    {
        double first = direction.Dot(slope1), second = direction.Dot(slope2), third = direction.Dot(slope3);
        return 2 * direction.Length / (Math.Abs(first) + Math.Abs(second) + Math.Abs(third) + Math.Abs(first + second + third));
    }

    /// <summary>The gradient of a corner's barycentric coordinate.</summary>
    internal Point Slope(int corner) => corner switch
    {
        0 => -1 * (slope1 + slope2 + slope3),
        1 => slope1,
        2 => slope2,
        _ => slope3,
    };

    /// <summary>Reference coordinates are the barycentric coordinates of corners 1, 2 and 3.</summary>
    internal Point Position(in Point reference) => origin + Span(reference);

    internal Point Reference(Point position)
    {
        var offset = position - origin;
        return new(offset.Dot(slope1), offset.Dot(slope2), offset.Dot(slope3));
    }

    internal Point Gradient(in Point reference) => reference.X * slope1 + reference.Y * slope2 + reference.Z * slope3;

    internal double FacetArea(int oppositeCorner) => Dimension * Volume * Slope(oppositeCorner).Length;

    internal Point OutwardNormal(int oppositeCorner) => -1 / Slope(oppositeCorner).Length * Slope(oppositeCorner);

    private Point Span(in Point reference) => reference.X * edge1 + reference.Y * edge2 + reference.Z * edge3;
}
