using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>The transfer between two levels of a multigrid by smoothed aggregation (Vaněk, Mandel and Brezina 1996).</summary>
internal static class Aggregation
{
    /// <summary>A coupling is strong from this share of the row's most negative one.</summary>
    private const double Strength = 0.25;

    /// <summary>4/3 over the largest eigenvalue of a Laplacian that is scaled to a unit diagonal.</summary>
    private const double Damping = 2.0 / 3;

    /// <summary>Each aggregate's indicator function after one Jacobi step on the strong couplings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (SparseMatrix Prolongation, int CoarseSize) Of(SparseMatrix matrix)
    {
        var (aggregates, limits, count) = Group(matrix);
        return (RowAccumulator.Build(matrix.Size, count, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (row, sum) =>
        {
            var columns = matrix.ColumnsOf(row);
            var values = matrix.ValuesOf(row);
            double strong = 0, total = 0;
            foreach (double value in values)
            {
                (strong, total) = (strong + (value < limits[row] ? value : 0), total + value);
            }

            double scale = Damping / (Math.Max(total, 0) - strong);
            sum.Add(aggregates[row], strong < 0 ? 1 - Damping : 1);
            for (int i = 0; i < columns.Length; i++)
            {
                if (values[i] < limits[row])
                {
                    sum.Add(aggregates[columns[i]], -scale * values[i]);
                }
            }
        }), count);
    }

    /// <summary>A node whose strong neighbours are all free starts an aggregate with them. The rest join a neighbour's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] Aggregates, double[] Limits, int Count) Group(SparseMatrix matrix)
    {
        var (aggregates, limits, count) = (new int[matrix.Size], new double[matrix.Size], 0);
        var (starts, columns, values) = (matrix.RowStarts, matrix.Columns, matrix.Values);
        Array.Fill(aggregates, -1);
        int[] joined = new int[matrix.Size];
        for (int row = 0; row < aggregates.Length; row++)
        {
            double lowest = 0;
            foreach (double value in matrix.ValuesOf(row))
            {
                lowest = double.MinNative(lowest, value);
            }

            double limit = limits[row] = Strength * lowest;
            int taken = aggregates[row];
            for (int entry = starts[row]; entry < starts[row + 1] && taken < 0; entry++)
            {
                taken = values[entry] < limit ? aggregates[columns[entry]] : -1;
            }

            joined[row] = taken;
            if (taken < 0)
            {
                for (int entry = starts[row]; entry < starts[row + 1]; entry++)
                {
                    aggregates[columns[entry]] = values[entry] < limit ? count : aggregates[columns[entry]];
                }

                aggregates[row] = count++;
            }
        }

        for (int row = 0; row < aggregates.Length; row++)
        {
            aggregates[row] = aggregates[row] < 0 ? joined[row] : aggregates[row];
        }

        return (aggregates, limits, count);
    }
}
