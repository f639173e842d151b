using CSparse;
using CSparse.Double.Factorization;

namespace CdrVerify.Core.LinearAlgebra;

/// <summary>CSparse's LU, which may take its pivot from any row.</summary>
internal sealed class PivotingLu : IFactorization
{
    /// <summary>The diagonal is kept as pivot, and the ordering with it, while it is at least this share of its column.</summary>
    private const double PivotThreshold = 0.01;

    private readonly SparseLU factors;

    public PivotingLu(SparseMatrix matrix)
    {
        var transpose = new CSparse.Double.SparseMatrix(matrix.Size, matrix.Size, matrix.Values, matrix.Columns, matrix.RowStarts);
        bool strongDiagonal = Enumerable.Range(0, matrix.Size).All(row => Math.Abs(matrix[row, row]) >= PivotThreshold);
        try
        {
            factors = strongDiagonal
                ? SparseLU.Create(transpose.Transpose(), ColumnOrdering.MinimumDegreeAtPlusA, PivotThreshold)
                : SparseLU.Create(transpose.Transpose(), ColumnOrdering.MinimumDegreeAtA, 1);
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse reports a missing pivot with a bare Exception.
            throw CheckedSolver.Singular("elimination found no pivot");
        }
    }

    public string Name => "CSparse LU";

    public double[] Solve(double[] rightSide)
    {
        var x = new double[rightSide.Length];
        factors.Solve(rightSide, x);
        return x;
    }
}
