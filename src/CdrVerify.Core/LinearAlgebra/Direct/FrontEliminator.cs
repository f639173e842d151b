using System.Runtime.CompilerServices;
using CdrVerify.Core.LinearAlgebra.Dense;

namespace CdrVerify.Core.LinearAlgebra.Direct;

/// <summary>Assembles and factors fronts, one at a time. Each thread has its own.</summary>
/// <param name="ranks">The place of each node in <paramref name="order"/>.</param>
internal sealed class FrontEliminator(SparseMatrix matrix, int[] order, int[] ranks)
{
    private const int LargestChunk = 1 << 22, FactorsPerNode = 24;

    private readonly FrontalMatrix dense = new();

    /// <summary>Where each node is in the current front, plus one; zero for the others.</summary>
    private readonly int[] places = new int[matrix.Size];

    private int[] border = new int[64], childPlaces = new int[64];

    /// <summary>The factors are cut from large arrays, which the collector never moves. The remainders wait on a stack.</summary>
    private double[] chunk = [], stack = [];
    private int chunkUsed, stackUsed;

    /// <summary>Factors a front and all below it that are not tasks of their own.</summary>
    public void Run(Front task, bool isParallel)
    {
        dense.IsParallel = isParallel;
        Eliminate(task);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Front front)
    {
        int stackBefore = stackUsed, candidates = front.End - front.First;
        foreach (var child in front.Children)
        {
            if (!child.IsTask)
            {
                Eliminate(child);
            }

            candidates += child.Postponed;
        }

        var borderNodes = FindBorder(front, candidates);
        Label(front, candidates, borderNodes);
        AddEntries(front);
        int postponedPlace = front.End - front.First;
        foreach (var child in front.Children)
        {
            AddRemainder(child, postponedPlace);
            postponedPlace += child.Postponed;
        }

        foreach (int node in borderNodes)
        {
            places[node] = 0;
        }

        stackUsed = stackBefore;
        front.Pivots = dense.Eliminate(candidates);
        (front.Rows, front.Columns, front.Postponed) = (dense.Rows, dense.Columns, candidates - front.Pivots);
        KeepFactors(front);
        KeepRemainder(front);
    }

    /// <summary>The later nodes that the region touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> FindBorder(Front front, int candidates)
    {
        int count = 0;
        foreach (var child in front.Children)
        {
            count = Collect(child.Rows.AsSpan(child.Pivots + child.Postponed), front.End, count);
        }

        for (int rank = front.First; rank < front.End; rank++)
        {
            count = Collect(matrix.ColumnsOf(order[rank]), front.End, count);
            places[order[rank]] = rank - front.First + 1;
        }

        for (int i = 0; i < count; i++)
        {
            places[border[i]] = candidates + i + 1;
        }

        return border.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Collect(ReadOnlySpan<int> nodes, int firstRank, int count)
    {
        if (count + nodes.Length > border.Length)
        {
            Array.Resize(ref border, 2 * (count + nodes.Length));
        }

        foreach (int node in nodes)
        {
            if (ranks[node] >= firstRank && places[node] == 0)
            {
                (places[node], border[count]) = (1, node);
                count++;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Label(Front front, int candidates, ReadOnlySpan<int> borderNodes)
    {
        var rows = new int[candidates + borderNodes.Length];
        int next = front.End - front.First;
        order.AsSpan(front.First, next).CopyTo(rows);
        borderNodes.CopyTo(rows.AsSpan(candidates));
        int[] columns = next == candidates ? rows : (int[])rows.Clone();
        foreach (var child in front.Children)
        {
            child.Rows.AsSpan(child.Pivots, child.Postponed).CopyTo(rows.AsSpan(next));
            child.Columns.AsSpan(child.Pivots, child.Postponed).CopyTo(columns.AsSpan(next));
            next += child.Postponed;
        }

        dense.Reset(rows, columns);
    }

    /// <summary>An entry of the matrix belongs to the front of the earlier of its row and its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEntries(Front front)
    {
        var (target, stride, first, end) = (dense.Values, dense.Stride, front.First, front.End);
        var (starts, columns, values) = (matrix.RowStarts, matrix.Columns, matrix.Values);
        for (int row = 0; row < end - first; row++)
        {
            int node = order[first + row];
            for (int entry = starts[node]; entry < starts[node + 1]; entry++)
            {
                int other = columns[entry], rank = ranks[other];
                if (rank >= first)
                {
                    int place = places[other] - 1;
                    target[row * stride + place] = values[entry];
                    if (rank >= end)
                    {
                        target[place * stride + row] = matrix[other, node];
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRemainder(Front child, int postponedPlace)
    {
        int size = child.Rows.Length - child.Pivots;
        childPlaces = childPlaces.Length < size ? new int[2 * size] : childPlaces;
        var targets = childPlaces.AsSpan(0, size);
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] = i < child.Postponed ? postponedPlace + i : places[child.Rows[child.Pivots + i]] - 1;
        }

        ReadOnlySpan<double> remainder = child.Remainder;
        for (int i = 0; i < targets.Length; i++)
        {
            var source = remainder.Slice(i * size, targets.Length);
            ref double row = ref dense.Values[targets[i] * dense.Stride];
            for (int j = 0; j < targets.Length; j++)
            {
                Unsafe.Add(ref row, (uint)targets[j]) += source[j];
            }
        }

        child.Remainder = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepFactors(Front front)
    {
        var (values, stride, size, pivots) = (dense.Values, dense.Stride, front.Rows.Length, front.Pivots);
        int length = pivots * (2 * size - pivots), next = 0;
        if (chunkUsed + length > chunk.Length)
        {
            int usual = (int)Math.Min(LargestChunk, (long)FactorsPerNode * matrix.Size);
            (chunk, chunkUsed) = (GC.AllocateUninitializedArray<double>(Math.Max(length, usual)), 0);
        }

        front.Factors = new(chunk, chunkUsed, length);
        chunkUsed += length;
        Span<double> factors = front.Factors;
        for (int k = 0; k < pivots; k++)
        {
            var column = factors.Slice(next, size - k);
            ref double diagonal = ref values[k * stride + k];
            for (int i = 0; i < column.Length; i++)
            {
                column[i] = Unsafe.Add(ref diagonal, i * stride);
            }

            next += column.Length;
        }

        for (int k = pivots - 1; k >= 0; k--)
        {
            values.AsSpan(k * stride + k + 1, size - k - 1).CopyTo(factors[next..]);
            next += size - k - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepRemainder(Front front)
    {
        int size = front.Rows.Length - front.Pivots, length = size * size;
        if (front.IsTask)
        {
            front.Remainder = GC.AllocateUninitializedArray<double>(length);
        }
        else
        {
            // Remainders that wait in an outgrown array keep it alive.
            stack = stackUsed + length > stack.Length ? GC.AllocateUninitializedArray<double>(2 * (stackUsed + length)) : stack;
            front.Remainder = new(stack, stackUsed, length);
            stackUsed += length;
        }

        Span<double> remainder = front.Remainder;
        for (int i = 0; i < size; i++)
        {
            dense.Values.AsSpan((front.Pivots + i) * dense.Stride + front.Pivots, size).CopyTo(remainder[(i * size)..]);
        }
    }
}
