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

    private const int MostRefinements = 5;

    private readonly SparseMatrix matrix;
    private readonly double[] rowScales;
    private readonly IFactorization factors;

    /// <param name="matrix">Taken over: its rows are scaled in place to a largest entry near 1.</param>
    public CheckedSolver(SparseMatrix matrix)
    {
        this.matrix = matrix;
        rowScales = ScaleRows(matrix);
        factors = Factor(matrix);
        double condition = EstimateCondition();
        if (!(condition <= LargestCondition))
        {
            throw Singular($"its condition number is {(double.IsFinite(condition) ? "about " + condition.Scientific(2) : "infinite")}");
        }
    }

    public static SolveException Singular(string evidence) => new(
        $"the discrete problem is singular: {evidence}. The problem may have no unique solution, or this scheme may need diffusion; "
        + "try a stabilised scheme or another number of cells.");

    public double[] Solve(double[] rightSide)
    {
        double[] b = [.. rightSide.Zip(rowScales, (value, scale) => value * scale)];
        double[] x = factors.Solve(b);
        for (int refinement = 0; ; refinement++)
        {
            double[] residual = Vectors.Subtract(b, matrix.Multiply(x));
            double error = Vectors.MaxNorm(residual) / (Vectors.MaxNorm(x) + Vectors.MaxNorm(b) + double.Epsilon);
            if (error <= (refinement == 0 ? TargetBackwardError : LargestBackwardError))
            {
                return x;
            }

            if (refinement == MostRefinements || !double.IsFinite(error))
            {
                throw new SolveException(double.IsFinite(error)
                    ? $"the linear solve has not converged: its relative residual is {error.Scientific()}."
                    : "the solution is not finite: it overflows. Rescale the problem.");
            }

            Vectors.AddScaled(x, 1, factors.Solve(residual));
        }
    }

    private static readonly Func<SparseMatrix, IFactorization> Factor = matrix => new PivotingLu(matrix);

    private static double[] ScaleRows(SparseMatrix matrix)
    {
        var scales = new double[matrix.Size];
        for (int row = 0; row < scales.Length; row++)
        {
            var values = matrix.Values.AsSpan(matrix.RowStarts[row]..matrix.RowStarts[row + 1]);
            double largest = Vectors.MaxNorm(values);
            if (!double.IsNormal(largest))
            {
                throw double.IsFinite(largest) ? Singular("an equation has no terms") : new SolveException("the matrix is not finite.");
            }

            // A power of two changes no digit.
            scales[row] = Math.ScaleB(1, -Math.ILogB(largest));
            foreach (ref double value in values)
            {
                value *= scales[row];
            }
        }

        return scales;
    }

    /// <summary>Two steps of inverse iteration. A singular system can have a small residual, so that alone proves nothing.</summary>
    private double EstimateCondition()
    {
        double[] once = factors.Solve([.. Enumerable.Range(1, matrix.Size).Select(row => 0.5 + Math.Sin((double)row * row))]);
        double growth = Vectors.MaxNorm(once);
        return Math.Max(growth, Vectors.MaxNorm(factors.Solve(once)) / growth);
    }
}
