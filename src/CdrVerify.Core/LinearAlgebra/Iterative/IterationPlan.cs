namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>Decides whether an iteration can beat the factorisation, and finds one that converges.</summary>
/// <param name="Budget">The steps that a solve may take.</param>
/// <param name="IsThorough">Whether even slow methods are worth a try, because the factorisation is dear or not wanted.</param>
internal sealed record IterationPlan(int Budget, bool IsThorough, int Dimension)
{
    /// <summary>Systems nearer to singular than this are left to the direct solver, which can tell how near.</summary>
    private const double LargestCondition = 1e9;

    /// <summary>A flow whose mean direction is shorter than this turns too much for any order to follow it.</summary>
    private const double LeastAlignment = 0.7;

    private const int MostSteps = 2000, FewestSteps = 20;

    /// <summary>The budget is what costs as much as a factorisation, whose work grows as N^1.5 in 2D and N² in 3D.</summary>
    public static IterationPlan? For(SparseMatrix matrix, int dimension, SolverChoice choice, bool manyRightSides)
    {
        double size = matrix.Size, steps = (dimension, manyRightSides) switch
        {
            (2, false) => Math.Sqrt(size) / 20,
            (3, _) => 0.05 * size * size / matrix.Values.Length / (manyRightSides ? 20 : 1),
            _ => 0,
        };
        return choice switch
        {
            SolverChoice.Iterative => new(MostSteps, true, dimension),
            SolverChoice.Automatic when steps >= FewestSteps => new((int)Math.Min(steps, MostSteps), dimension == 3, dimension),
            _ => null,
        };
    }

    /// <summary>
    /// The first method that solves the probe. None can if the matrix is singular: an irregular right side is then out of its
    /// range by about 1 / √N or more. A matrix that is proven regular needs no probe.
    /// </summary>
    public BiCgStab? TryStart(SparseMatrix matrix, double[] rowScales, Lazy<Point[]> positions, double[] probe)
    {
        BiCgStab? Try(IPreconditioner? preconditioner)
        {
            var method = preconditioner is null ? null : new BiCgStab(matrix, preconditioner, Budget);
            return method?.TrySolve(probe, _ => 0.01 / Math.Sqrt(matrix.Size)) is { } x && Vectors.MaxNorm(x) <= LargestCondition ? method : null;
        }

        ThresholdLu? Downstream() =>
            FlowOrder.MeanDirection(matrix, rowScales, positions.Value) is var flow && (IsThorough || flow.Length >= LeastAlignment)
                ? ThresholdLu.TryCreate(matrix, FlowOrder.Along(flow, positions.Value))
                : null;

        // Fill is dear in three dimensions, and few steps cross the mesh, so there the plain ILU comes first.
        bool isDiffusive = Multigrid.Asymmetry(matrix, rowScales) <= Multigrid.LargestAsymmetry;
        var multigrid = isDiffusive ? TryMultigrid(matrix, rowScales) : null;
        if (multigrid is not null && Definiteness.IsProven(matrix, rowScales))
        {
            return new BiCgStab(matrix, multigrid, Budget);
        }

        return Try(multigrid)
            ?? Try(Dimension == 3 ? new IncompleteLu(matrix) : null)
            ?? Try(IsThorough || !isDiffusive ? Downstream() : null)
            ?? Try(IsThorough && Dimension < 3 ? new IncompleteLu(matrix) : null);
    }

    private static Multigrid? TryMultigrid(SparseMatrix matrix, double[] rowScales)
    {
        try
        {
            return new(matrix, rowScales);
        }
        catch (SolveException)
        {
            // A coarse level that is singular or hardly smaller says nothing about the system itself.
            return null;
        }
    }
}
