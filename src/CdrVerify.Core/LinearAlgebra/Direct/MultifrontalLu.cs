using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Direct;

/// <summary>A sparse LU as a tree of dense ones. A row without a stable pivot waits for the parent front (Duff and Reid 1984).</summary>
internal sealed class MultifrontalLu : IFactorization
{
    private readonly List<Front[]> stages;
    private readonly Pool<Scratch> scratches;

    public MultifrontalLu(SparseMatrix matrix, Point[] positions)
    {
        var dissection = new NestedDissection(matrix, positions);
        stages = dissection.Stages;
        RequireRoom(stages[0][0]);
        int[] order = dissection.Order, ranks = Vectors.Inverse(order);
        var eliminators = new Pool<FrontEliminator>(() => new(matrix, order, ranks));
        for (int depth = stages.Count - 1; depth >= 0; depth--)
        {
            var stage = stages[depth];
            bool hasFewTasks = stage.Length <= 2 * Environment.ProcessorCount;
            Workers.For(stage.Length, task => eliminators.Use(eliminator => eliminator.Run(stage[task], hasFewTasks)));
        }

        if (stages[0][0].Postponed > 0)
        {
            throw CheckedSolver.Singular("elimination found no pivot");
        }

        int size = matrix.Size;
        scratches = new(() => new Scratch(size));
    }

    public string Name => "multifrontal LU";

    public double[] Solve(double[] rightSide)
    {
        double[] y = (double[])rightSide.Clone(), x = GC.AllocateUninitializedArray<double>(y.Length);
        var handed = new Dictionary<Front, double[]>();
        for (int depth = stages.Count - 1; depth >= 0; depth--)
        {
            var stage = stages[depth];
            foreach (var task in stage)
            {
                handed[task] = new double[task.Rows.Length - task.Pivots];
            }

            Workers.For(stage.Length, task => scratches.Use(scratch => Forward(stage[task], y, scratch, handed)));
        }

        foreach (var stage in stages)
        {
            Workers.For(stage.Length, task => scratches.Use(scratch => Backward(stage[task], y, x, scratch)));
        }

        return x;
    }

    /// <summary>A front's border is about three times its separator, so it keeps about seven times the separator's square.</summary>
    private static void RequireRoom(Front root)
    {
        static double Squares(Front front) => Math.Pow(front.End - front.First, 2) + (front.IsTask ? front.Children.Sum(Squares) : 0);
        if (!root.Children.Any(child => child.IsTask))
        {
            return;
        }

        // The tasks are the top of the tree. In three dimensions, where memory runs out first, they hold more than half of the factors.
        double bytes = 2 * 7 * sizeof(double) * Squares(root), available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (bytes > available)
        {
            throw new SolveException(
                $"the linear system needs a factorisation of about {(bytes / 1e9).Brief(2)} GB, "
                + $"and this machine has {(available / 1e9).Brief(2)} GB. "
                + "Use fewer cells, or a stabilised scheme with the automatic solver, which can iterate instead.");
        }
    }

    /// <summary>Solves with L in place. Changes to later rows are handed from task to task, so their sum has a fixed order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Forward(Front front, double[] y, Scratch scratch, Dictionary<Front, double[]> handed)
    {
        double[] pending = scratch.Pending;
        foreach (var child in front.Children)
        {
            if (!child.IsTask)
            {
                Forward(child, y, scratch, handed);
                continue;
            }

            double[] changes = handed[child];
            for (int i = 0; i < changes.Length; i++)
            {
                pending[child.Rows[child.Pivots + i]] += changes[i];
            }
        }

        int[] rows = front.Rows;
        var local = scratch.Local(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            (local[i], pending[rows[i]]) = (pending[rows[i]], 0);
        }

        ReadOnlySpan<double> factors = front.Factors;
        for (int k = 0; k < front.Pivots; k++)
        {
            double value = y[rows[k]] = (y[rows[k]] + local[k]) * factors[0];
            Vectors.AddScaled(local[(k + 1)..], -value, factors[1..(rows.Length - k)]);
            factors = factors[(rows.Length - k)..];
        }

        if (front.IsTask)
        {
            local[front.Pivots..].CopyTo(handed[front]);
            return;
        }

        for (int i = front.Pivots; i < rows.Length; i++)
        {
            pending[rows[i]] = local[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Backward(Front front, double[] y, double[] x, Scratch scratch)
    {
        int[] columns = front.Columns;
        var local = scratch.Local(columns.Length);
        for (int i = front.Pivots; i < columns.Length; i++)
        {
            local[i] = x[columns[i]];
        }

        ReadOnlySpan<double> factors = front.Factors.AsSpan(front.Pivots * (2 * columns.Length - front.Pivots + 1) / 2);
        for (int k = front.Pivots - 1; k >= 0; k--)
        {
            int length = columns.Length - k - 1;
            x[columns[k]] = local[k] = y[front.Rows[k]] - Vectors.Dot(factors[..length], local[(k + 1)..]);
            factors = factors[length..];
        }

        // The reverse of the order in which the factors were stored.
        for (int i = front.Children.Length - 1; i >= 0; i--)
        {
            if (!front.Children[i].IsTask)
            {
                Backward(front.Children[i], y, x, scratch);
            }
        }
    }

    private sealed class Scratch(int size)
    {
        private double[] local = [];

        /// <summary>What earlier pivots add to each row. Zero between tasks.</summary>
        public double[] Pending { get; } = new double[size];

        public Span<double> Local(int length) => (local = local.Length < length ? new double[2 * length] : local).AsSpan(0, length);
    }
}
