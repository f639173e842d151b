namespace CdrVerify.Core.LinearAlgebra.Direct;

/// <summary>Stands in for the positions of unknowns that have none: their distances in the matrix's graph from three far-apart nodes.</summary>
internal static class GraphCoordinates
{
    public static Point[] Of(SparseMatrix matrix)
    {
        int[] x = Distances(matrix, Farthest(Distances(matrix, 0))), opposite = Distances(matrix, Farthest(x));
        int[] nearest = [.. x.Zip(opposite, Math.Min)], y = Distances(matrix, Farthest(nearest));
        int[] z = Distances(matrix, Farthest([.. nearest.Zip(y, Math.Min)]));
        return [.. x.Select((_, node) => new Point(x[node], y[node], z[node]))];
    }

    private static int Farthest(int[] distances) => Array.IndexOf(distances, distances.Max());

    /// <summary>Breadth first. Parts of the graph that are not connected are laid end to end.</summary>
    private static int[] Distances(SparseMatrix matrix, int source)
    {
        int[] distances = new int[matrix.Size], queue = new int[matrix.Size];
        (queue[0], distances[source]) = (source, 1);
        for (int head = 0, tail = 1, unreached = 0; head < queue.Length; head++)
        {
            if (head == tail)
            {
                unreached = Array.IndexOf(distances, 0, unreached);
                (queue[tail++], distances[unreached]) = (unreached, distances[queue[head - 1]] + 1);
            }

            foreach (int neighbour in matrix.ColumnsOf(queue[head]))
            {
                if (distances[neighbour] == 0)
                {
                    (queue[tail++], distances[neighbour]) = (neighbour, distances[queue[head]] + 1);
                }
            }
        }

        return distances;
    }
}
