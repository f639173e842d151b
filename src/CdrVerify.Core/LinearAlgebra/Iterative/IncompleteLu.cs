using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>
/// ILU(0): an elimination that drops what falls outside the pattern. Its two sweeps carry values with and against the numbering.
/// Blocks of rows are factored apart, for one core each. It may be applied in place.
/// </summary>
internal sealed class IncompleteLu : IPreconditioner
{
    private const int RowsPerBlock = 1 << 17;

    private readonly TriangularFactors[] blocks;
    private readonly int size, length;

    public IncompleteLu(SparseMatrix matrix)
    {
        // An even number of blocks keeps two cores busy.
        size = matrix.Size;
        blocks = new TriangularFactors[size <= RowsPerBlock ? 1 : 2 * ((size - 1) / (2 * RowsPerBlock) + 1)];
        length = (size + blocks.Length - 1) / blocks.Length;
        Workers.ForRanges(size, length, (first, end) => blocks[first / length] = Factor(matrix, first, end - first));
    }

    public string Name => "ILU";

    public void Apply(double[] residual, double[] result) => Workers.ForRanges(size, length, (first, end) =>
    {
        blocks[first / length].Forward(residual.AsSpan(first..end), result.AsSpan(first..end), new(0, end - first));
        blocks[first / length].Backward(result.AsSpan(first..end), new(0, end - first));
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TriangularFactors Factor(SparseMatrix matrix, int first, int size)
    {
        // The pattern is symmetric, so each triangle has at most half of the entries.
        var factors = new TriangularFactors(size, (matrix.RowStarts[first + size] - matrix.RowStarts[first]) / 2);
        var (lower, upper, upperRows, reciprocals) = (factors.Lower, factors.Upper, factors.UpperRows, factors.Reciprocals);
        var work = new double[size];
        for (int row = 0, lowerEnd = 0, upperEnd = 0; row < size; row++)
        {
            var (lowerStart, upperStart) = (lowerEnd, upperEnd);
            var columns = matrix.ColumnsOf(first + row);
            var values = matrix.ValuesOf(first + row);
            for (int i = 0; i < columns.Length; i++)
            {
                if ((uint)(columns[i] - first) < (uint)size)
                {
                    work[columns[i] - first] = values[i];
                }
            }

            // What lands outside the pattern is never read: each row overwrites its own places first.
            foreach (int node in columns)
            {
                int column = node - first;
                if (column >= 0 && column < row)
                {
                    double entry = work[column];
                    lower[lowerEnd++] = new(column, (float)(entry * reciprocals[column]));
                    for (int i = upperRows[column].First; i < upperRows[column].End; i++)
                    {
                        work[upper[i].Column] -= entry * upper[i].Value;
                    }
                }
                else if (column == row)
                {
                    reciprocals[row] = 1 / work[row];
                }
                else if (column > row && column < size)
                {
                    upper[upperEnd++] = new(column, (float)(work[column] * reciprocals[row]));
                }
            }

            (factors.LowerRows[row], upperRows[row]) = (new(lowerStart, lowerEnd), new(upperStart, upperEnd));
        }

        return factors;
    }
}
