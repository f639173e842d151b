using System.Runtime.CompilerServices;
using CdrVerify.Core.LinearAlgebra.Direct;
using CdrVerify.Core.LinearAlgebra.Iterative;

namespace CdrVerify.Core.LinearAlgebra;

/// <summary>Solves a system in which some unknowns are given, by eliminating them. The matrix is prepared once.</summary>
internal sealed class ConstrainedSolver
{
    private const int RowsPerTask = 1 << 15, DimensionSamples = 32;

    private readonly SparseMatrix matrix;
    private readonly int[] fixedNodes, freeNodes, reducedIndex;

    /// <summary>The free nodes that have a fixed neighbour, by their reduced index.</summary>
    private readonly List<int> liftedRows = [];

    private readonly CheckedSolver? solver;

    /// <param name="positions">Where each unknown is, which gives the direct solver its best ordering.</param>
    /// <param name="manyRightSides">Whether many solves will follow, which favours a factorisation.</param>
    public ConstrainedSolver(
        SparseMatrix matrix, int[] fixedNodes, Point[]? positions = null, SolverChoice choice = SolverChoice.Automatic, bool manyRightSides = false)
    {
        (this.matrix, this.fixedNodes) = (matrix, fixedNodes);
        (reducedIndex, freeNodes) = (new int[matrix.Size], new int[matrix.Size - fixedNodes.Length]);
        var reduced = ReducedPattern();
        Workers.ForRanges(freeNodes.Length, RowsPerTask, (first, end) => CopyRows(reduced, first, end));
        if (freeNodes.Length > 0)
        {
            var plan = IterationPlan.For(reduced, Dimension(positions), choice, manyRightSides);
            solver = new(reduced, new(() => positions is null ? GraphCoordinates.Of(reduced) : FreePositions(positions)), choice, plan);
        }
    }

    /// <summary>The method in use, such as "multifrontal LU". A solve that fails with one method moves on to a safer one.</summary>
    public string Method => solver?.Method ?? "none";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] load, double[] fixedValues)
    {
        double[] u = new double[matrix.Size], rightSide = new double[freeNodes.Length];
        for (int i = 0; i < fixedNodes.Length; i++)
        {
            u[fixedNodes[i]] = fixedValues[i];
        }

        for (int row = 0; row < rightSide.Length; row++)
        {
            rightSide[row] = load[freeNodes[row]];
        }

        foreach (int row in liftedRows)
        {
            rightSide[row] -= matrix.RowTimes(freeNodes[row], u);
        }

        double[] free = solver?.Solve(rightSide) ?? [];
        for (int row = 0; row < free.Length; row++)
        {
            u[freeNodes[row]] = free[row];
        }

        return u;
    }

    /// <summary>Without positions, a plane is the cautious guess.</summary>
    private static int Dimension(Point[]? positions)
    {
        int dimension = positions is null ? 2 : 1;
        for (uint sample = 0; sample < DimensionSamples && positions is [var origin, ..]; sample++)
        {
            var offset = positions[Vectors.SampleIndex(sample, positions.Length)] - origin;
            dimension = Math.Max(dimension, offset.Z != 0 ? 3 : offset.Y != 0 ? 2 : 1);
        }

        return dimension;
    }

    private Point[] FreePositions(Point[] positions)
    {
        var free = GC.AllocateUninitializedArray<Point>(freeNodes.Length);
        for (int row = 0; row < free.Length; row++)
        {
            free[row] = positions[freeNodes[row]];
        }

        return free;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SparseMatrix ReducedPattern()
    {
        // The pattern is symmetric, so the rows of the fixed nodes tell how many entries each free row loses.
        foreach (int node in fixedNodes)
        {
            reducedIndex[node] = -1;
        }

        foreach (int node in fixedNodes)
        {
            foreach (int neighbour in matrix.ColumnsOf(node))
            {
                reducedIndex[neighbour] += reducedIndex[neighbour] >= 0 ? 1 : 0;
            }
        }

        var starts = new int[freeNodes.Length + 1];
        for (int node = 0, row = 0; node < reducedIndex.Length; node++)
        {
            if (reducedIndex[node] is >= 0 and var lost)
            {
                if (lost > 0)
                {
                    liftedRows.Add(row);
                }

                (freeNodes[row], reducedIndex[node], starts[row + 1]) = (node, row, starts[row] + matrix.ColumnsOf(node).Length - lost);
                row++;
            }
        }

        return new(starts, GC.AllocateUninitializedArray<int>(starts[^1]), GC.AllocateUninitializedArray<double>(starts[^1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyRows(SparseMatrix reduced, int first, int end)
    {
        var (columns, values, next) = (reduced.Columns, reduced.Values, reduced.RowStarts[first]);
        foreach (int node in freeNodes.AsSpan(first..end))
        {
            for (int entry = matrix.RowStarts[node]; entry < matrix.RowStarts[node + 1]; entry++)
            {
                if (reducedIndex[matrix.Columns[entry]] is >= 0 and var column)
                {
                    (columns[next], values[next]) = (column, matrix.Values[entry]);
                    next++;
                }
            }
        }
    }
}
