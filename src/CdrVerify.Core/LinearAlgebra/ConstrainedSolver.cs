namespace CdrVerify.Core.LinearAlgebra;

/// <summary>Solves a system in which some unknowns are given, by eliminating them. The matrix is factored once.</summary>
internal sealed class ConstrainedSolver
{
    private readonly SparseMatrix matrix;
    private readonly int[] fixedNodes, freeNodes;
    private readonly CheckedSolver? solver;

    public ConstrainedSolver(SparseMatrix matrix, int[] fixedNodes)
    {
        (this.matrix, this.fixedNodes) = (matrix, fixedNodes);
        var reducedIndex = new int[matrix.Size];
        foreach (int node in fixedNodes)
        {
            reducedIndex[node] = -1;
        }

        freeNodes = new int[matrix.Size - fixedNodes.Length];
        for (int node = 0, next = 0; node < matrix.Size; node++)
        {
            if (reducedIndex[node] == 0)
            {
                (freeNodes[next], reducedIndex[node]) = (node, next);
                next++;
            }
        }

        solver = freeNodes.Length == 0 ? null : new CheckedSolver(Reduce(reducedIndex));
    }

    public double[] Solve(double[] load, double[] fixedValues)
    {
        var u = new double[matrix.Size];
        for (int i = 0; i < fixedNodes.Length; i++)
        {
            u[fixedNodes[i]] = fixedValues[i];
        }

        double[] lifted = matrix.Multiply(u);
        double[] free = solver?.Solve(Array.ConvertAll(freeNodes, node => load[node] - lifted[node])) ?? [];
        for (int i = 0; i < free.Length; i++)
        {
            u[freeNodes[i]] = free[i];
        }

        return u;
    }

    private SparseMatrix Reduce(int[] reducedIndex)
    {
        var starts = new int[freeNodes.Length + 1];
        for (int row = 0; row < freeNodes.Length; row++)
        {
            starts[row + 1] = starts[row];
            foreach (int column in matrix.Columns.AsSpan(matrix.RowStarts[freeNodes[row]]..matrix.RowStarts[freeNodes[row] + 1]))
            {
                starts[row + 1] += reducedIndex[column] >= 0 ? 1 : 0;
            }
        }

        var reduced = new SparseMatrix(starts, new int[starts[^1]], new double[starts[^1]]);
        int next = 0;
        foreach (int node in freeNodes)
        {
            for (int entry = matrix.RowStarts[node]; entry < matrix.RowStarts[node + 1]; entry++)
            {
                if (reducedIndex[matrix.Columns[entry]] is >= 0 and var column)
                {
                    (reduced.Columns[next], reduced.Values[next]) = (column, matrix.Values[entry]);
                    next++;
                }
            }
        }

        return reduced;
    }
}
