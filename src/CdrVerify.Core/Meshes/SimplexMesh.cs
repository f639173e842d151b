namespace CdrVerify.Core.Meshes;

/// <summary>The face of a cell that is opposite one of its corners, and lies on a side of the problem.</summary>
internal readonly record struct BoundaryFacet(int Cell, int OppositeCorner, int Side);

/// <summary>Intervals, triangles or tetrahedra. Cells may turn either way.</summary>
/// <param name="Corners">Dimension + 1 vertex indices for each cell.</param>
internal sealed record SimplexMesh(int Dimension, Point[] Vertices, int[] Corners, BoundaryFacet[] Facets)
{
    /// <summary>If positive, cell i is a translate of cell i mod this number, and constant coefficients are integrated once.</summary>
    public int DistinctShapes { get; init; }

    public int CellCount => Corners.Length / (Dimension + 1);

    public ReadOnlySpan<int> CornersOf(int cell) => Corners.AsSpan(cell * (Dimension + 1), Dimension + 1);
}
