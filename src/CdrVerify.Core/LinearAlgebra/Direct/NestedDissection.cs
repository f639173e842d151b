using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Direct;

/// <summary>Orders the unknowns by cutting the mesh in two, again and again, and numbering each cut after its halves (George 1973).</summary>
internal sealed class NestedDissection
{
    private const int LargestLeaf = 16, MostSamples = 256;

    /// <summary>Regions below this size, or this deep in the tree, are one task with all that is in them.</summary>
    private const int SmallestSharedRegion = 12_000, MostStages = 6;

    private const int RowsPerTask = 1 << 15;

    private readonly SparseMatrix matrix;
    private readonly Point[] positions;

    /// <summary>Along each axis, the lowest coordinate among a node and its neighbours.</summary>
    private readonly Point[] lowest;

    private readonly int[] scratch;
    private readonly bool[] isInSeparator;

    public NestedDissection(SparseMatrix matrix, Point[] positions)
    {
        (this.matrix, this.positions) = (matrix, positions);
        (Order, scratch, isInSeparator) = (new int[matrix.Size], new int[matrix.Size], new bool[matrix.Size]);
        lowest = GC.AllocateUninitializedArray<Point>(matrix.Size);
        Workers.ForRanges(matrix.Size, RowsPerTask, FindLowest);
        for (Front[] stage = [new Front(0, matrix.Size)]; stage.Length > 0;)
        {
            Stages.Add(stage);
            bool isLast = Stages.Count == MostStages;
            var next = new List<Front>();
            Workers.For(stage.Length, task => Dissect(stage[task], isLast || stage[task].End - stage[task].Start < SmallestSharedRegion));
            foreach (var front in stage)
            {
                front.IsTask = true;
                next.AddRange(Array.FindAll(front.Children, child => child.IsTask));
            }

            stage = [.. next];
        }
    }

    /// <summary>The nodes in the order of their elimination.</summary>
    public int[] Order { get; }

    /// <summary>The tasks, from the root down. Those of one stage are independent of each other.</summary>
    public List<Front[]> Stages { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Along(in Point point, int axis) => Unsafe.Add(ref Unsafe.As<Point, double>(ref Unsafe.AsRef(in point)), axis);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindLowest(int first, int end)
    {
        for (int node = first; node < end; node++)
        {
            var (x, y, z) = positions[node];
            foreach (int neighbour in matrix.ColumnsOf(node))
            {
                ref readonly var other = ref positions[neighbour];
                (x, y, z) = (double.MinNative(x, other.X), double.MinNative(y, other.Y), double.MinNative(z, other.Z));
            }

            (lowest[node], Order[node]) = (new(x, y, z), node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Dissect(Front front, bool toTheLeaves)
    {
        var nodes = Order.AsSpan(front.Start..front.End);
        if (nodes.Length <= LargestLeaf)
        {
            return;
        }

        var (cuts, widths) = Measure(nodes);
        for (int attempt = 0; attempt < 3 && front.Children.Length == 0; attempt++)
        {
            int axis = widths.X >= widths.Y && widths.X >= widths.Z ? 0 : widths.Y >= widths.Z ? 1 : 2;
            if (widths[axis] > 0)
            {
                Cut(front, axis, cuts[axis]);
            }

            widths = widths.With(axis, 0);
        }

        foreach (var child in front.Children)
        {
            child.IsTask = !toTheLeaves;
            if (toTheLeaves)
            {
                Dissect(child, true);
            }
        }
    }

    /// <summary>For each axis: where to cut, and the square of the region's width in cells, which may be far from square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Point Cuts, Point Widths) Measure(ReadOnlySpan<int> nodes)
    {
        int samples = Math.Min(nodes.Length, MostSamples);
        Point origin = positions[nodes[0]], sum = default, squares = default, reach = default;
        for (uint i = 0; i < samples; i++)
        {
            int node = nodes[samples == nodes.Length ? (int)i : Vectors.SampleIndex(i, nodes.Length)];
            var offset = positions[node] - origin;
            sum += offset;
            squares += new Point(offset.X * offset.X, offset.Y * offset.Y, offset.Z * offset.Z);
            reach += positions[node] - lowest[node];
        }

        static double Width(double sum, double squares, double reach, int samples) =>
            (squares * samples - sum * sum) / (reach * reach + double.Epsilon);

        // The separator lies up to one cell beyond the cut.
        return (
            origin + 1.0 / samples * (sum - 0.5 * reach),
            new(Width(sum.X, squares.X, reach.X, samples), Width(sum.Y, squares.Y, reach.Y, samples), Width(sum.Z, squares.Z, reach.Z, samples)));
    }

    /// <summary>
    /// The upper half is the nodes with no neighbour below the cut. Of the others, only those that touch it must separate,
    /// which leaves one layer of nodes along the faces of the elements, whatever their degree.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut(Front front, int axis, double cut)
    {
        Span<int> nodes = Order.AsSpan(front.Start..front.End), others = scratch.AsSpan(front.Start..front.End);
        int lower = 0, upper = 0, separating = 0;
        foreach (int node in nodes)
        {
            if (Along(lowest[node], axis) >= cut)
            {
                others[upper++] = node;
            }
            else if (Along(positions[node], axis) >= cut && TouchesUpperHalf(node, axis, cut))
            {
                others[^++separating] = node;
                isInSeparator[node] = true;
            }
            else
            {
                nodes[lower++] = node;
            }
        }

        others[..upper].CopyTo(nodes[lower..]);
        for (int i = 0; i < separating; i++)
        {
            nodes[lower + upper + i] = others[^(i + 1)];
        }

        if (upper > 0 && upper < nodes.Length)
        {
            front.First = front.End - separating;
            front.Children = [new(front.Start, front.Start + lower), new(front.Start + lower, front.First)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TouchesUpperHalf(int node, int axis, double cut)
    {
        foreach (int neighbour in matrix.ColumnsOf(node))
        {
            if (Along(lowest[neighbour], axis) >= cut && !isInSeparator[neighbour])
            {
                return true;
            }
        }

        return false;
    }
}
