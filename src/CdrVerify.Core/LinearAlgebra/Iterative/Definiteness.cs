using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>A quick proof that a matrix is not singular, which most diffusion-dominated systems of low order allow.</summary>
internal static class Definiteness
{
    /// <summary>Of the diagonal: what the sums of an assembly lose.</summary>
    private const double RoundOff = 1e-14;

    /// <summary>Of the diagonal: a margin or a coupling that is plainly not zero.</summary>
    private const double Plain = 1e-2;

    private const int RowsPerTask = 1 << 15;

    /// <summary>
    /// True if the symmetric part is diagonally dominant, and every row leads through strong couplings to a strictly dominant one.
    /// That part is then positive definite. False proves nothing.
    /// </summary>
    public static bool IsProven(SparseMatrix matrix, double[] rowScales)
    {
        // By induction on the rows, it is enough that each is strictly dominant or strongly coupled to an earlier one.
        bool refuted = false;
        Workers.ForRanges(matrix.Size, RowsPerTask, (first, end) =>
        {
            if (!Volatile.Read(ref refuted) && !RowsHold(matrix, rowScales, first, end))
            {
                Volatile.Write(ref refuted, true);
            }
        });
        return !refuted;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool RowsHold(SparseMatrix matrix, double[] rowScales, int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            var columns = matrix.ColumnsOf(row);
            var values = matrix.ValuesOf(row);
            double diagonal = 0, others = 0, toEarlier = 0;
            for (int i = 0; i < columns.Length; i++)
            {
                double symmetric = (values[i] + matrix[columns[i], row] * (rowScales[row] / rowScales[columns[i]])) / 2;
                diagonal = columns[i] == row ? symmetric : diagonal;
                others += columns[i] == row ? 0 : Math.Abs(symmetric);
                toEarlier += columns[i] < row ? Math.Abs(symmetric) : 0;
            }

            if (!(diagonal > 0 && diagonal - others >= -RoundOff * diagonal && Math.Max(diagonal - others, toEarlier) >= Plain * diagonal))
            {
                return false;
            }
        }

        return true;
    }
}
