using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>Numbers the unknowns downstream, along the axis nearest to the flow. The flow is read from the skew part of the matrix.</summary>
internal static class FlowOrder
{
    private const int Samples = 500, Buckets = 1 << 16;

    /// <summary>The mean of the flow's directions: of length 1 if it is uniform, and near 0 if it goes round.</summary>
    public static Point MeanDirection(SparseMatrix matrix, double[] rowScales, Point[] positions)
    {
        Point sum = default;
        for (uint sample = 0; sample < Samples; sample++)
        {
            int row = Vectors.SampleIndex(sample, matrix.Size);
            Point flow = default;
            foreach (int column in matrix.ColumnsOf(row))
            {
                flow += (matrix[row, column] - matrix[column, row] * rowScales[row] / rowScales[column]) * (positions[column] - positions[row]);
            }

            sum += flow.Length > 0 ? 1 / flow.Length * flow : default;
        }

        return 1.0 / Samples * sum;
    }

    /// <summary>A counting sort, which keeps the given order across the flow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Along(Point direction, Point[] positions)
    {
        var (x, y, z) = (Math.Abs(direction.X), Math.Abs(direction.Y), Math.Abs(direction.Z));
        int axis = x >= y && x >= z ? 0 : y >= z ? 1 : 2;
        double low = double.MaxValue, high = double.MinValue;
        foreach (var position in positions)
        {
            (low, high) = (double.MinNative(low, position[axis]), double.MaxNative(high, position[axis]));
        }

        double inlet = direction[axis] < 0 ? high : low, scale = high > low ? (Buckets - 1) / (high - low) : 0;
        int[] buckets = new int[positions.Length], starts = new int[Buckets + 1], order = new int[positions.Length];
        for (int node = 0; node < positions.Length; node++)
        {
            buckets[node] = (int)(Math.Abs(positions[node][axis] - inlet) * scale + 0.5);
            starts[buckets[node] + 1]++;
        }

        Vectors.Accumulate(starts);
        for (int node = 0; node < positions.Length; node++)
        {
            order[starts[buckets[node]]++] = node;
        }

        return order;
    }
}
