namespace CdrVerify.Core.LinearAlgebra;

internal static class SparsityPattern
{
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

        int[] rowStarts = new int[size + 1], lastRow = next;
        Array.Fill(lastRow, -1);
        var columns = new List<int>(groups.Length + size);
        for (int row = 0; row < size; row++)
        {
            lastRow[row] = row;
            columns.Add(row);
            foreach (int group in memberships.AsSpan(starts[row]..starts[row + 1]))
            {
                foreach (int node in groups.AsSpan(group, groupSize))
                {
                    if (lastRow[node] != row)
                    {
                        lastRow[node] = row;
                        columns.Add(node);
                    }
                }
            }

            rowStarts[row + 1] = columns.Count;
            columns.Sort(rowStarts[row], columns.Count - rowStarts[row], null);
        }

        return new SparseMatrix(rowStarts, [.. columns], new double[columns.Count]);
    }
}
