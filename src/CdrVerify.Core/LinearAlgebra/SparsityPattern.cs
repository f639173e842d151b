using System.Buffers;
using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra;

internal static class SparsityPattern
{
    private const int RowsPerTask = 1 << 14;

    /// <summary>A zero matrix in which the nodes of each group (an element, or an edge of a grid) are all coupled.</summary>
    public static SparseMatrix Coupling(int size, int[] groups, int groupSize)
    {
        var starts = new int[size + 1];
        foreach (int node in groups)
        {
            starts[node + 1]++;
        }

        for (int node = 0; node < size; node++)
        {
            starts[node + 1] += starts[node];
        }

        int[] memberships = new int[groups.Length], next = starts[..size];
        for (int slot = 0; slot < groups.Length; slot++)
        {
            memberships[next[groups[slot]]++] = slot - slot % groupSize;
        }

        var rowStarts = new int[size + 1];
        var parts = new int[(size + RowsPerTask - 1) / RowsPerTask][];
        Workers.ForRanges(size, RowsPerTask, (first, end) =>
            parts[first / RowsPerTask] = Rows(first..end, starts, memberships, groups, groupSize, rowStarts));
        for (int row = 0; row < size; row++)
        {
            rowStarts[row + 1] += rowStarts[row];
        }

        int[] columns = GC.AllocateUninitializedArray<int>(rowStarts[size]);
        Workers.For(parts.Length, part => parts[part].CopyTo(columns, rowStarts[part * RowsPerTask]));
        return new SparseMatrix(rowStarts, columns, new double[columns.Length]);
    }

    /// <summary>The columns of some rows, one row after another. The length of row i goes to lengths[i + 1].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Rows(Range rows, int[] starts, int[] memberships, int[] groups, int groupSize, int[] lengths)
    {
        int[] columns = ArrayPool<int>.Shared.Rent((starts[rows.End] - starts[rows.Start]) * groupSize + RowsPerTask);
        int count = 0;
        for (int row = rows.Start.Value; row < rows.End.Value; row++)
        {
            int first = count;
            columns[count++] = row;
            foreach (int group in memberships.AsSpan(starts[row]..starts[row + 1]))
            {
                foreach (int node in groups.AsSpan(group, groupSize))
                {
                    // An insertion sort: rows are short, and their nodes come nearly in order.
                    int place = count;
                    while (place > first && columns[place - 1] > node)
                    {
                        place--;
                    }

                    if (place == first || columns[place - 1] != node)
                    {
                        for (int later = count++; later > place; later--)
                        {
                            columns[later] = columns[later - 1];
                        }

                        columns[place] = node;
                    }
                }
            }

            lengths[row + 1] = count - first;
        }

        int[] used = columns[..count];
        ArrayPool<int>.Shared.Return(columns);
        return used;
    }
}
