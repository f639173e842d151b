using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CdrVerify.Core.LinearAlgebra.Dense;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>
/// An elimination that drops small entries (Saad 1994) and adds them to the diagonal, so that it stays exact for constants.
/// Where convection dominates and the order follows the flow, the factors decay so fast that few entries are left.
/// It works from both ends towards the middle, on one core each, and finishes with the seam between the halves.
/// </summary>
internal sealed class ThresholdLu : IPreconditioner
{
    /// <summary>Relative to the largest entry of a row, which is near 1.</summary>
    private const double DropTolerance = 2e-4;

    /// <summary>The room for each factor, as a multiple of the matrix. Only what is written takes memory.</summary>
    private const int LargestFill = 5;

    private readonly int[] order, ranks;
    private readonly TriangularFactors factors;
    private readonly double[] work;
    private readonly IndexRange[] halves;
    private readonly IndexRange seam;

    private ThresholdLu(SparseMatrix matrix, int[] order)
    {
        int middle = order.Length / 2, seamStart = order.Length;
        Array.Reverse(order, middle, order.Length - middle);
        (this.order, ranks, work) = (order, Vectors.Inverse(order), new double[order.Length]);
        for (int node = 0; node < ranks.Length; node++)
        {
            foreach (int neighbour in ranks[node] < middle ? matrix.ColumnsOf(node) : [])
            {
                seamStart = ranks[neighbour] >= middle ? Math.Min(seamStart, ranks[neighbour]) : seamStart;
            }
        }

        (halves, seam) = ([new(0, middle), new(middle, seamStart)], new(seamStart, order.Length));
        factors = new(order.Length, (int)Math.Min(Array.MaxLength, LargestFill * (long)matrix.Values.Length));
    }

    public string Name => "threshold ILU";

    /// <summary>Null as soon as either factor outgrows its room.</summary>
    /// <param name="order">Taken over.</param>
    public static ThresholdLu? TryCreate(SparseMatrix matrix, int[] order)
    {
        var lu = new ThresholdLu(matrix, order);
        bool halvesFit = Array.TrueForAll(Workers.Map(lu.halves, half => lu.TryFactor(matrix, half)), fits => fits);
        return halvesFit && lu.TryFactor(matrix, lu.seam) ? lu : null;
    }

    public void Apply(double[] residual, double[] result)
    {
        Gather(residual, order, work);
        Workers.For(halves.Length, half => factors.Forward(work, work, halves[half]));
        factors.Forward(work, work, seam);
        factors.Backward(work, seam);
        Workers.For(halves.Length, half => factors.Backward(work, halves[half]));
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
    private bool TryFactor(SparseMatrix matrix, IndexRange rows)
    {
        var (lower, upper, upperRows, reciprocals) = (factors.Lower, factors.Upper, factors.UpperRows, factors.Reciprocals);
        var (sums, isFilled) = (new double[order.Length], new byte[order.Length + 1]);

        // Each part has the room of its rows. The seam's rows are fuller, so it goes on in what the second half has left.
        long RoomBefore(long row) => Math.Min(row, rows.End) * lower.Length / order.Length;
        int lowerEnd = (int)RoomBefore(rows.First), upperEnd = lowerEnd;
        if (rows == seam && halves[1].Count > 0)
        {
            (lowerEnd, upperEnd) = (factors.LowerRows[rows.First - 1].End, upperRows[rows.First - 1].End);
        }

        for (int row = rows.First; row < rows.End; row++)
        {
            var (lowerStart, upperStart) = (lowerEnd, upperEnd);
            int column = row, last = row;
            var values = matrix.ValuesOf(order[row]);
            var columns = matrix.ColumnsOf(order[row]);
            for (int i = 0; i < columns.Length; i++)
            {
                int rank = ranks[columns[i]];
                (sums[rank], isFilled[rank], column, last) = (values[i], 1, Math.Min(column, rank), Math.Max(last, rank));
            }

            // A row may borrow only a little from later ones, so that a factor that will not fit is noticed early.
            long room = RoomBefore(row + 1 + order.Length / 16);
            double dropped = 0;
            for (; column <= last; column = NextFilled(isFilled, column, last))
            {
                double entry = sums[column];
                isFilled[column] = 0;
                if (column == row)
                {
                    continue;
                }

                sums[column] = 0;
                if (Math.Abs(entry) < DropTolerance)
                {
                    dropped += entry;
                }
                else if (Math.Max(lowerEnd, upperEnd) >= room)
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
                    last = Math.Max(last, SubtractRow(entry, upper.AsSpan(upperRows[column].First, upperRows[column].Count), sums, isFilled));
                }
            }

            double reciprocal = reciprocals[row] = 1 / (sums[row] + dropped);
            foreach (ref var entry in upper.AsSpan(upperStart..upperEnd))
            {
                entry = new(entry.Column, (float)(entry.Value * reciprocal));
            }

            (sums[row], factors.LowerRows[row], upperRows[row]) = (0, new(lowerStart, lowerEnd), new(upperStart, upperEnd));
        }

        return true;
    }

    /// <summary>Returns the last column that it touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SubtractRow(double factor, ReadOnlySpan<FactorEntry> row, double[] sums, byte[] isFilled)
    {
        ref double values = ref MemoryMarshal.GetArrayDataReference(sums);
        ref byte flags = ref MemoryMarshal.GetArrayDataReference(isFilled);
        foreach (ref readonly var entry in row)
        {
            Unsafe.Add(ref values, (uint)entry.Column) -= factor * entry.Value;
            Unsafe.Add(ref flags, (uint)entry.Column) = 1;
        }

        return row.IsEmpty ? 0 : row[^1].Column;
    }

    /// <summary>Beyond <paramref name="last"/> if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextFilled(byte[] isFilled, int column, int last) =>
        isFilled[column + 1] != 0 ? column + 1
        : isFilled.AsSpan(column, last + 1 - column).IndexOf((byte)1) is >= 0 and var gap ? column + gap : last + 1;
}
