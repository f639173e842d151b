using System.Runtime.CompilerServices;
using CdrVerify.Core.LinearAlgebra.Direct;
using CdrVerify.Core.LinearAlgebra.Iterative;

namespace CdrVerify.Core.LinearAlgebra;

/// <summary>Solves A x = b and returns only answers whose residual is at round-off, from a matrix that is not singular.</summary>
internal sealed class CheckedSolver
{
    /// <summary>A few units of round-off: refinement stops here.</summary>
    private const double TargetBackwardError = 1e-15;

    /// <summary>What a stable elimination reaches with a wide margin.</summary>
    private const double LargestBackwardError = 1e-12;

    /// <summary>Beyond this condition number, round-off leaves the answer fewer than two digits.</summary>
    private const double LargestCondition = 1e14;

    private const int MostRefinements = 5, RowsPerTask = 1 << 15;

    private readonly SparseMatrix matrix;
    private readonly double[] rowScales;
    private readonly Lazy<Point[]> positions;
    private BiCgStab? iteration;
    private IFactorization? factors;

    /// <param name="matrix">Taken over: its rows are scaled in place to a largest entry near 1.</param>
    /// <param name="plan">The iterations to try before the matrix is factored.</param>
    public CheckedSolver(SparseMatrix matrix, Lazy<Point[]> positions, SolverChoice choice, IterationPlan? plan)
    {
        (this.matrix, this.positions, rowScales) = (matrix, positions, new double[matrix.Size]);
        Workers.ForRanges(matrix.Size, RowsPerTask, ScaleRows);
        iteration = plan?.TryStart(matrix, rowScales, positions, Probe());
        if (iteration is null)
        {
            factors = RequireRegular(choice == SolverChoice.CSparse ? new PivotingLu(matrix) : new MultifrontalLu(matrix, positions.Value));
        }
    }

    public string Method => factors?.Name ?? iteration!.Name;

    public static SolveException Singular(string evidence) => new(
        $"the discrete problem is singular: {evidence}. The problem may have no unique solution, or this scheme may need diffusion; "
        + "try a stabilised scheme or another number of cells.");

    /// <param name="b">Taken over: it is scaled in place.</param>
    public double[] Solve(double[] b)
    {
        for (int row = 0; row < b.Length; row++)
        {
            b[row] *= rowScales[row];
        }

        if (iteration is not null)
        {
            double size = Vectors.MaxNorm(b);
            if (iteration.TrySolve(b, solutionSize => TargetBackwardError * (solutionSize + size)) is { } iterated)
            {
                return iterated;
            }

            iteration = null;
        }

        factors ??= RequireRegular(new MultifrontalLu(matrix, positions.Value));
        while (true)
        {
            var (x, error) = Refine(factors, b);
            if (error <= LargestBackwardError)
            {
                return x;
            }

            if (factors is PivotingLu || !double.IsFinite(error))
            {
                throw new SolveException(double.IsFinite(error)
                    ? $"the linear solve has not converged: its relative residual is {error.Scientific()}."
                    : "the solution is not finite: it overflows. Rescale the problem.");
            }

            factors = RequireRegular(new PivotingLu(matrix));
        }
    }

    private (double[] Solution, double BackwardError) Refine(IFactorization lu, double[] b)
    {
        double[] x = lu.Solve(b), residual = GC.AllocateUninitializedArray<double>(b.Length);
        for (int refinement = 0; ; refinement++)
        {
            double error = BackwardError(b, x, residual);
            if (error <= (refinement == 0 ? TargetBackwardError : LargestBackwardError) || refinement == MostRefinements || !double.IsFinite(error))
            {
                return (x, error);
            }

            Vectors.AddScaled(x, 1, lu.Solve(residual));
        }
    }

    /// <param name="residual">Filled with b − A x.</param>
    private double BackwardError(double[] b, double[] x, double[] residual)
    {
        matrix.Residual(b, x, residual);
        return Vectors.MaxNorm(residual) / (Vectors.MaxNorm(x) + Vectors.MaxNorm(b) + double.Epsilon);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScaleRows(int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            var values = matrix.ValuesOf(row);
            double largest = Vectors.MaxNorm(values);
            if (!double.IsNormal(largest))
            {
                throw double.IsFinite(largest) ? Singular("an equation has no terms") : new SolveException("the matrix is not finite.");
            }

            // A power of two changes no digit.
            double scale = rowScales[row] = Math.ScaleB(1, -Math.ILogB(largest));
            foreach (ref double value in values)
            {
                value *= scale;
            }
        }
    }

    /// <summary>Two steps of inverse iteration. A singular system can have a small residual, so that alone proves nothing.</summary>
    private IFactorization RequireRegular(IFactorization candidate)
    {
        double[] once = candidate.Solve(Probe());
        double growth = Vectors.MaxNorm(once), condition = Math.Max(growth, Vectors.MaxNorm(candidate.Solve(once)) / growth);
        if (condition <= LargestCondition)
        {
            return candidate;
        }

        // Factors that have grown solve badly, and say nothing about the matrix.
        return candidate is not PivotingLu && BackwardError(Probe(), once, new double[once.Length]) > LargestBackwardError
            ? RequireRegular(new PivotingLu(matrix))
            : throw Singular($"its condition number is {(double.IsFinite(condition) ? "about " + condition.Scientific(2) : "infinite")}");
    }

    /// <summary>Irregular values between −0.5 and 1.5, so that neither a smooth nor a rough null vector is orthogonal to them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Probe()
    {
        var probe = new double[matrix.Size];
        ulong state = 1;
        for (int row = 0; row < probe.Length; row++)
        {
            // Knuth's linear congruential generator.
            state = state * 6364136223846793005 + 1442695040888963407;
            probe[row] = 0.5 + (double)(long)state / long.MaxValue;
        }

        return probe;
    }
}
