using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra;

/// <summary>A square matrix in compressed rows. The pattern is fixed, symmetric and sorted within each row.</summary>
internal sealed class SparseMatrix(int[] rowStarts, int[] columns, double[] values)
{
    private const int RowsPerTask = 1 << 14;

    public int Size => rowStarts.Length - 1;

    public int[] RowStarts => rowStarts;

    public int[] Columns => columns;

    public double[] Values => values;

    /// <summary>An entry that is in the pattern.</summary>
    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++)
            {
                if (columns[entry] == column)
                {
                    return ref values[entry];
                }
            }

            throw OutsidePattern(row, column);
        }
    }

    public SparseMatrix EmptyCopy() => new(rowStarts, columns, new double[values.Length]);

    public SparseMatrix Copy() => new(rowStarts, columns, [.. values]);

    public double[] Multiply(double[] x)
    {
        var product = new double[Size];
        Multiply(x, product);
        return product;
    }

    public void Multiply(double[] x, double[] product) => Workers.ForRanges(Size, RowsPerTask, (first, end) => MultiplyRows(x, product, first, end));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> ColumnsOf(int row) => columns.AsSpan(rowStarts[row], rowStarts[row + 1] - rowStarts[row]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> ValuesOf(int row) => values.AsSpan(rowStarts[row], rowStarts[row + 1] - rowStarts[row]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RowTimes(int row, double[] x)
    {
        var indices = ColumnsOf(row);
        var entries = values.AsSpan(rowStarts[row], indices.Length);
        double sum = 0;
        for (int i = 0; i < indices.Length; i++)
        {
            sum += entries[i] * x[indices[i]];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MultiplyRows(double[] x, double[] product, int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            product[row] = RowTimes(row, x);
        }
    }

    /// <summary>residual = b − A x.</summary>
    public void Residual(double[] b, double[] x, double[] residual) =>
        Workers.ForRanges(Size, RowsPerTask, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (first, end) =>
        {
            for (int row = first; row < end; row++)
            {
                residual[row] = b[row] - RowTimes(row, x);
            }
        });

    private static ArgumentOutOfRangeException OutsidePattern(int row, int column) =>
        new(nameof(column), $"Entry ({row.Text()}, {column.Text()}) is not in the pattern.");
}
