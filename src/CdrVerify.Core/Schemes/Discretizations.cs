using CdrVerify.Core.LinearAlgebra;

namespace CdrVerify.Core.Schemes;

internal static class Discretizations
{
    public static double[] SolveLinear(this IDiscretization discretization, DiscreteSystem system, SolverChoice choice = SolverChoice.Automatic) =>
        new ConstrainedSolver(system.Matrix, discretization.Dirichlet.Nodes, discretization.Layout.Points, choice)
            .Solve(system.Load, discretization.Dirichlet.Values(0));

    /// <summary>What each steady equation leaves over at the given nodal values, per unit volume.</summary>
    public static double[] Residual(this IDiscretization discretization, double[] u)
    {
        var system = discretization.Assemble(0);
        system = (discretization as INonlinearDiscretization)?.Freeze(system, u) ?? system;
        return [.. Vectors.Subtract(system.Matrix.Multiply(u), system.Load).Zip(discretization.Layout.Volumes, (rest, volume) => rest / volume)];
    }
}
