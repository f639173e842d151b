using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>
/// An elimination that drops small entries (Saad 1994) and adds them to the diagonal, so that it stays exact for constants.
/// Where convection dominates and the order follows the flow, the factors decay so fast that few entries are left.
/// </summary>
internal sealed class ThresholdLu : IPreconditioner
{
    /// <summary>Relative to the largest entry of a row, which is near 1.</summary>
    private const double DropTolerance = 2e-4;

    private readonly int[] order, ranks;
    private readonly TriangularFactors factors;
    private readonly double[] work;

    private ThresholdLu(int[] order, int entries) =>
        (this.order, ranks, factors, work) = (order, Vectors.Inverse(order), new(order.Length, entries), new double[order.Length]);

    public string Name => "threshold ILU";

    /// <summary>Null as soon as either factor grows faster than the given multiple of the matrix.</summary>
    public static ThresholdLu? TryCreate(SparseMatrix matrix, int[] order, double largestFill)
    {
        var lu = new ThresholdLu(order, (int)Math.Min(Array.MaxLength, largestFill * matrix.Values.Length + 1000));
        return lu.TryFactor(matrix) ? lu : null;
    }

    public void Apply(double[] residual, double[] result)
    {
        Gather(residual, order, work);
        factors.Solve(work, work);
        Gather(work, ranks, result);
    }

    private static void Gather(double[] source, int[] places, double[] target) =>
        Workers.ForRanges(places.Length, 1 << 16, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                target[i] = source[places[i]];
            }
        });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFactor(SparseMatrix matrix)
    {
        var (lower, upper, upperStarts, reciprocals) = (factors.Lower, factors.Upper, factors.UpperStarts, factors.Reciprocals);
        var isFilled = new byte[order.Length + 1];
        for (int row = 0, lowerEnd = 0, upperEnd = 0; row < order.Length; row++)
        {
            int column = row, last = row;
            var values = matrix.ValuesOf(order[row]);
            var columns = matrix.ColumnsOf(order[row]);
            for (int i = 0; i < columns.Length; i++)
            {
                int rank = ranks[columns[i]];
                (work[rank], isFilled[rank], column, last) = (values[i], 1, Math.Min(column, rank), Math.Max(last, rank));
            }

            // Nine tenths of the room are shared out evenly, so that a factor that will not fit is noticed early.
            double dropped = 0, room = lower.Length * (0.1 + 0.9 * (row + 1) / order.Length);
            for (; column <= last; column = NextFilled(isFilled, column, last))
            {
                double entry = work[column];
                isFilled[column] = 0;
                if (column == row)
                {
                    continue;
                }

                work[column] = 0;
                if (Math.Abs(entry) < DropTolerance)
                {
                    dropped += entry;
                }
                else if (Math.Max(lowerEnd, upperEnd) + 1 >= room)
                {
                    return false;
                }
                else if (column > row)
                {
                    upper[upperEnd++] = new(column, (float)entry);
                }
                else
                {
                    lower[lowerEnd++] = new(column, (float)(entry * reciprocals[column]));
                    last = Math.Max(last, SubtractRow(entry, upper.AsSpan(upperStarts[column]..upperStarts[column + 1]), isFilled));
                }
            }

            double reciprocal = reciprocals[row] = 1 / (work[row] + dropped);
            foreach (ref var entry in upper.AsSpan(upperStarts[row]..upperEnd))
            {
                entry = new(entry.Column, (float)(entry.Value * reciprocal));
            }

            (work[row], factors.LowerStarts[row + 1], upperStarts[row + 1]) = (0, lowerEnd, upperEnd);
        }

        return true;
    }

    /// <summary>Returns the last column that it touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SubtractRow(double factor, ReadOnlySpan<FactorEntry> row, byte[] isFilled)
    {
        ref double sums = ref MemoryMarshal.GetArrayDataReference(work);
        ref byte flags = ref MemoryMarshal.GetArrayDataReference(isFilled);
        foreach (ref readonly var entry in row)
        {
            Unsafe.Add(ref sums, (uint)entry.Column) -= factor * entry.Value;
            Unsafe.Add(ref flags, (uint)entry.Column) = 1;
        }

        return row.IsEmpty ? 0 : row[^1].Column;
    }

    /// <summary>Beyond <paramref name="last"/> if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextFilled(byte[] isFilled, int column, int last) =>
        isFilled[column + 1] != 0 ? column + 1 : isFilled.AsSpan(column, last + 1 - column).IndexOf((byte)1) is >= 0 and var gap ? column + gap : last + 1;
}
