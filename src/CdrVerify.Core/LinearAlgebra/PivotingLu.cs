using CSparse;
using CSparse.Double.Factorization;

namespace CdrVerify.Core.LinearAlgebra;

/// <summary>CSparse's LU, whose pivot is the largest entry of its column. It is slower than the multifrontal LU, and safer.</summary>
internal sealed class PivotingLu : IFactorization
{
    private readonly SparseLU factors;

    public PivotingLu(SparseMatrix matrix)
    {
        var transpose = new CSparse.Double.SparseMatrix(matrix.Size, matrix.Size, matrix.Values, matrix.Columns, matrix.RowStarts);
        try
        {
            factors = SparseLU.Create(transpose.Transpose(), ColumnOrdering.MinimumDegreeAtA, tol: 1);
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
