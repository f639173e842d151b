using CdrVerify.Core.LinearAlgebra;

namespace CdrVerify.Core.Schemes;

internal static class Discretizations
{
    /// <summary>A solver for one of its matrices, with the Dirichlet nodes eliminated.</summary>
    public static ConstrainedSolver SolverFor(
        this IDiscretization discretization, SparseMatrix matrix, SolverChoice choice, bool manyRightSides = false) =>
        new(matrix, discretization.Dirichlet.Nodes, discretization.Layout.Points, choice, manyRightSides);

    public static double[] SolveLinear(this IDiscretization discretization, DiscreteSystem system, SolverChoice choice) =>
        discretization.SolverFor(system.Matrix, choice).Solve(system.Load, discretization.Dirichlet.Values(0));

    /// <summary>What each steady equation leaves over at the given nodal values, per unit volume.</summary>
    public static double[] Residual(this IDiscretization discretization, double[] u)
    {
        var system = discretization.Assemble(0);
        system = (discretization as INonlinearDiscretization)?.Freeze(system, u) ?? system;
        return [.. Vectors.Subtract(system.Matrix.Multiply(u), system.Load).Zip(discretization.Layout.Volumes, (rest, volume) => rest / volume)];
    }
}
