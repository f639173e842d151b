using System.Numerics;
using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Dense;

/// <summary>
/// A dense matrix whose leading rows and columns are eliminated by a recursive LU (Toledo 1997) with threshold pivoting.
/// U has a unit diagonal; the diagonal holds the reciprocals of the pivots.
/// </summary>
internal sealed class FrontalMatrix
{
    /// <summary>The share of its row's largest entry at which the diagonal is taken without a search.</summary>
    private const double DiagonalThreshold = 0.1;

    /// <summary>The share below which no entry may be a pivot. It bounds the growth of each step.</summary>
    private const double PivotThreshold = 0.02;

    /// <summary>Entries that decay along the flow are dropped here, far below round-off, before they become slow subnormal numbers.</summary>
    private const double Negligible = 1e-100;

    private const int SmallestTriangle = 4, RowsPerTask = 128;

    /// <summary>Multiplications that repay waking another thread.</summary>
    private const long ParallelWork = 4_000_000;

    private double[] values = [];
    private int[] rows = [], columns = [];
    private int size, stride, candidates;

    /// <summary>The equation in each row.</summary>
    public int[] Rows => rows;

    /// <summary>The unknown in each column.</summary>
    public int[] Columns => columns;

    public double[] Values => values;

    public int Stride => stride;

    /// <summary>Whether large updates are shared among the cores. The result is the same.</summary>
    public bool IsParallel { get; set; }

    /// <summary>Starts a zero matrix. The two lists, which may be one array, are copied before they are permuted.</summary>
    public void Reset(int[] equations, int[] unknowns)
    {
        (rows, columns, size) = (equations, unknowns, equations.Length);

        // An odd number of cache lines spreads a column over the cache.
        stride = ((size + DenseProduct.Padding + 7) & ~7) | 8;
        int length = checked(size * stride);
        if (values.Length < length)
        {
            values = GC.AllocateUninitializedArray<double>((int)Math.Min(Array.MaxLength, 3L * length / 2));
        }

        values.AsSpan(0, length).Clear();
    }

    /// <summary>Eliminates as many of the leading rows as have a stable pivot among the leading columns, and returns how many.</summary>
    public int Eliminate(int leading)
    {
        candidates = leading;
        int pivots = Factor(0, leading);
        Update(new(leading, size), new(0, pivots));
        return pivots;
    }

    /// <summary>Returns the end of the pivots found. The rows after it have none yet, and are up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Factor(int first, int end)
    {
        if (end - first <= 1)
        {
            return end > first && TryPivot(first) ? end : first;
        }

        int middle = Middle(first, end), reached = Factor(first, middle), postponed = middle - reached;
        Update(new(middle, end), new(first, reached));
        for (int i = 0; i < Math.Min(postponed, end - middle); i++)
        {
            SwapRows(reached + i, end - 1 - i);
        }

        int last = Factor(reached, end - postponed);
        Update(new(end - postponed, end), new(reached, last));
        return last;
    }

    private static int Middle(int first, int end) => first + (end - first > SmallestTriangle ? ((end - first) / 2 + 3) & ~3 : (end - first) / 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPivot(int k)
    {
        // The padding is zero, so whole vectors may run into it.
        ref double diagonal = ref values[k * stride + k];
        nuint length = (nuint)(size - k), width = (nuint)Vector<double>.Count;
        var lanes = Vector<double>.Zero;
        for (nuint i = 0; i < length; i += width)
        {
            lanes = Vector.MaxNative(lanes, Vector.Abs(Vector.LoadUnsafe(ref diagonal, i)));
        }

        if (Vector.GreaterThanOrEqualAny(DiagonalThreshold * lanes, new Vector<double>(Math.Abs(diagonal))) && !TrySwapInPivot(k, lanes))
        {
            return false;
        }

        double reciprocal = 1 / diagonal;
        for (nuint i = 1; i < length; i += width)
        {
            var scaled = reciprocal * Vector.LoadUnsafe(ref diagonal, i);
            Vector.AndNot(scaled, Vector.LessThan<double>(Vector.Abs(scaled), new(Negligible))).StoreUnsafe(ref diagonal, i);
        }

        diagonal = reciprocal;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySwapInPivot(int k, Vector<double> largest)
    {
        var row = values.AsSpan(k * stride, candidates);
        int best = k;
        for (int column = k + 1; column < row.Length; column++)
        {
            best = Math.Abs(row[column]) > Math.Abs(row[best]) ? column : best;
        }

        if (Vector.GreaterThanOrEqualAny(PivotThreshold * largest, new Vector<double>(Math.Abs(row[best]))))
        {
            return false;
        }

        if (best != k)
        {
            SwapLabels(ref columns, k, best);
            for (int start = 0; start < size * stride; start += stride)
            {
                (values[start + k], values[start + best]) = (values[start + best], values[start + k]);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SwapRows(int one, int other)
    {
        SwapLabels(ref rows, one, other);
        for (int i = one * stride, j = other * stride, end = i + size; i < end; i++, j++)
        {
            (values[i], values[j]) = (values[j], values[i]);
        }
    }

    private void SwapLabels(ref int[] labels, int one, int other)
    {
        labels = rows == columns ? (int[])labels.Clone() : labels;
        (labels[one], labels[other]) = (labels[other], labels[one]);
    }

    /// <summary>Applies finished pivots to later rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(IndexRange targets, IndexRange pivots)
    {
        if (targets.Count == 0 || pivots.Count == 0)
        {
            return;
        }

        if (targets.Count > RowsPerTask)
        {
            UpdateInBlocks(targets, pivots);
            return;
        }

        Divide(targets, pivots.First, pivots.End);
        DenseProduct.Subtract(values, stride, targets, pivots, new(pivots.End, size));
    }

    private void UpdateInBlocks(IndexRange targets, IndexRange pivots)
    {
        int blocks = 2 * ((targets.Count + 2 * RowsPerTask - 1) / (2 * RowsPerTask)), height = ((targets.Count + blocks - 1) / blocks + 3) & ~3;
        void UpdateBlock(int first, int end) => Update(new(targets.First + first, targets.First + end), pivots);
        if (IsParallel && (long)targets.Count * pivots.Count * (size - pivots.First) >= ParallelWork)
        {
            Workers.ForRanges(targets.Count, height, UpdateBlock);
            return;
        }

        for (int first = 0; first < targets.Count; first += height)
        {
            UpdateBlock(first, Math.Min(first + height, targets.Count));
        }
    }

    /// <summary>Turns the targets' entries in the pivot columns into entries of L: a solve with the triangle of U.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(IndexRange targets, int first, int end)
    {
        int count = end - first;
        if (count > SmallestTriangle)
        {
            int middle = Middle(first, end);
            Divide(targets, first, middle);
            DenseProduct.Subtract(values, stride, targets, new(first, middle), new(middle, end));
            Divide(targets, middle, end);
        }
        else if (count > 1)
        {
            // A smaller triangle is filled up with zeros.
            double[] a = values;
            int top = first * stride + first, step = stride;
            double u01 = a[top + 1], u02 = 0, u12 = 0, u03 = 0, u13 = 0, u23 = 0;
            if (count > 2)
            {
                (u02, u12) = (a[top + 2], a[top + step + 2]);
            }

            if (count > 3)
            {
                (u03, u13, u23) = (a[top + 3], a[top + step + 3], a[top + 2 * step + 3]);
            }

            for (int start = targets.First * step + first, stop = targets.End * step; start < stop; start += step)
            {
                var row = a.AsSpan(start, SmallestTriangle);
                double l0 = row[0], l1 = row[1] - l0 * u01, l2 = row[2] - l0 * u02 - l1 * u12;
                (row[1], row[2], row[3]) = (l1, l2, row[3] - l0 * u03 - l1 * u13 - l2 * u23);
            }
        }
    }
}
