using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>Builds a sparse matrix, which need not be square, from the terms of each row (Gustavson 1978).</summary>
internal sealed class RowAccumulator(int width)
{
    private const int RowsPerTask = 1 << 13;

    /// <summary>Where each column was last stored, plus one.</summary>
    private readonly int[] places = new int[width];

    private int[] columns = new int[1024];
    private double[] values = new double[1024];
    private int rowStart, count;

    public static SparseMatrix Build(int height, int width, Action<int, RowAccumulator> addTerms)
    {
        var starts = new int[height + 1];
        var pieces = new (int[] Columns, double[] Values)[(height + RowsPerTask - 1) / RowsPerTask];
        var pool = new Pool<RowAccumulator>(() => new(width));
        Workers.ForRanges(height, RowsPerTask, (first, end) => pool.Use(sum => pieces[first / RowsPerTask] = sum.Rows(first, end, starts, addTerms)));
        Vectors.Accumulate(starts);
        var matrix = new SparseMatrix(starts, GC.AllocateUninitializedArray<int>(starts[^1]), GC.AllocateUninitializedArray<double>(starts[^1]));
        Workers.For(pieces.Length, piece =>
        {
            pieces[piece].Columns.CopyTo(matrix.Columns, starts[piece * RowsPerTask]);
            pieces[piece].Values.CopyTo(matrix.Values, starts[piece * RowsPerTask]);
        });
        return matrix;
    }

    /// <summary>The transpose, after each row is divided by its divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SparseMatrix Transpose(SparseMatrix matrix, int width, double[]? divisors)
    {
        var starts = new int[width + 1];
        foreach (int column in matrix.Columns)
        {
            starts[column + 1]++;
        }

        Vectors.Accumulate(starts);
        var (next, rows, entries) = (starts[..width], new int[starts[^1]], new double[starts[^1]]);
        for (int row = 0; row < matrix.Size; row++)
        {
            double factor = divisors is null ? 1 : 1 / divisors[row];
            for (int entry = matrix.RowStarts[row]; entry < matrix.RowStarts[row + 1]; entry++)
            {
                int place = next[matrix.Columns[entry]]++;
                (rows[place], entries[place]) = (row, factor * matrix.Values[entry]);
            }
        }

        return new(starts, rows, entries);
    }

    public static SparseMatrix Product(SparseMatrix left, SparseMatrix right, int width) =>
        Build(left.Size, width, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (row, sum) =>
        {
            var (starts, columns, values) = (right.RowStarts, right.Columns, right.Values);
            for (int entry = left.RowStarts[row]; entry < left.RowStarts[row + 1]; entry++)
            {
                var (middle, factor) = (left.Columns[entry], left.Values[entry]);
                for (int i = starts[middle], end = starts[middle + 1]; i < end; i++)
                {
                    sum.Add(columns[i], factor * values[i]);
                }
            }
        });

    /// <summary>The same square matrix with sorted rows, and with zeros where only the transpose has an entry.</summary>
    public static SparseMatrix WithSymmetricPattern(SparseMatrix matrix)
    {
        var transpose = Transpose(matrix, matrix.Size, null);
        var united = Build(matrix.Size, matrix.Size, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (row, sum) =>
        {
            for (int entry = transpose.RowStarts[row]; entry < transpose.RowStarts[row + 1]; entry++)
            {
                sum.Add(transpose.Columns[entry], transpose.Values[entry]);
            }

            foreach (int column in matrix.ColumnsOf(row))
            {
                sum.Add(column, 0);
            }
        });
        return Transpose(united, matrix.Size, null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, double value)
    {
        if (places[column] > rowStart)
        {
            values[places[column] - 1] += value;
            return;
        }

        if (count == columns.Length)
        {
            Array.Resize(ref columns, 2 * count);
            Array.Resize(ref values, 2 * count);
        }

        (columns[count], values[count]) = (column, value);
        places[column] = ++count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Columns, double[] Values) Rows(int first, int end, int[] lengths, Action<int, RowAccumulator> addTerms)
    {
        count = 0;
        for (int row = first; row < end; row++)
        {
            rowStart = count;
            addTerms(row, this);
            lengths[row + 1] = count - rowStart;
        }

        foreach (int column in columns.AsSpan(0, count))
        {
            places[column] = 0;
        }

        return (columns[..count], values[..count]);
    }
}
