using System.Runtime.CompilerServices;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>Adds element matrices to a range of rows of a system.</summary>
internal sealed class RowScatter(DiscreteSystem system, int firstRow, int endRow, int nodesPerCell, int distinctShapes)
{
    /// <summary>Where in its row each entry lay for the last cell of the same shape. On a regular mesh that is where it lies now.</summary>
    private readonly int[] lastOffsets = new int[Math.Max(1, distinctShapes) * nodesPerCell * nodesPerCell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OwnsAny(ReadOnlySpan<int> nodes)
    {
        foreach (int node in nodes)
        {
            if (node >= firstRow && node < endRow)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int cell, ReadOnlySpan<int> nodes, double[] matrix, double[]? mass, double[] load)
    {
        var offsets = lastOffsets.AsSpan(distinctShapes > 0 ? cell % distinctShapes * matrix.Length : 0);
        int[] starts = system.Matrix.RowStarts;
        double[] values = system.Matrix.Values;
        for (int i = 0; i < nodes.Length; i++)
        {
            int row = nodes[i];
            if (row < firstRow || row >= endRow)
            {
                continue;
            }

            system.Load[row] += load[i];
            var columns = system.Matrix.Columns.AsSpan(starts[row], starts[row + 1] - starts[row]);
            for (int j = 0, local = i * nodes.Length; j < nodes.Length; j++, local++)
            {
                ref int offset = ref offsets[local];
                if ((uint)offset >= (uint)columns.Length || columns[offset] != nodes[j])
                {
                    offset = columns.IndexOf(nodes[j]);
                }

                values[starts[row] + offset] += matrix[local];
                system.Mass?.Values[starts[row] + offset] += mass![local];
            }
        }
    }
}
