using CdrVerify.Core.LinearAlgebra.Direct;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>One V-cycle of an algebraic multigrid, with a sweep of ILU before and after each coarse correction.</summary>
internal sealed class Multigrid : IPreconditioner
{
    /// <summary>Convection grows against diffusion on each coarser level. Beyond this asymmetry, a level is not coarsened.</summary>
    public const double LargestAsymmetry = 0.3;

    private const int LargestCoarsest = 2000, AsymmetrySamples = 1000;

    private readonly SparseMatrix matrix, prolongation, restriction;
    private readonly IncompleteLu smoother;
    private readonly Multigrid? coarser;
    private readonly MultifrontalLu? coarsest;
    private readonly double[] rest, coarseResidual, coarseResult;

    /// <param name="rowScales">What the rows were multiplied by. The coarse levels need the equations as they were assembled.</param>
    public Multigrid(SparseMatrix matrix, double[]? rowScales)
    {
        this.matrix = matrix;
        (prolongation, int size) = Aggregation.Of(matrix);
        restriction = RowAccumulator.Transpose(prolongation, size, rowScales);
        var restricted = RowAccumulator.Product(restriction, matrix, matrix.Size);
        var coarse = RowAccumulator.WithSymmetricPattern(RowAccumulator.Product(restricted, prolongation, size));
        smoother = new(matrix);
        (rest, coarseResidual, coarseResult) = (new double[matrix.Size], new double[size], new double[size]);
        if (size > LargestCoarsest && size > matrix.Size * 0.6)
        {
            throw new SolveException("the matrix has too few strong couplings for a multigrid.");
        }

        if (size <= LargestCoarsest || Asymmetry(coarse, null) > LargestAsymmetry)
        {
            coarsest = new(coarse, GraphCoordinates.Of(coarse));
        }
        else
        {
            coarser = new(coarse, null);
        }
    }

    public string Name => "multigrid";

    /// <summary>The skew part of the couplings over their symmetric part, from a sample of the rows: about the cell Péclet number.</summary>
    public static double Asymmetry(SparseMatrix matrix, double[]? rowScales)
    {
        double total = 0;
        for (uint sample = 0; sample < AsymmetrySamples; sample++)
        {
            int row = Vectors.SampleIndex(sample, matrix.Size);
            double skew = 0, symmetric = double.Epsilon;
            foreach (int column in matrix.ColumnsOf(row))
            {
                double entry = matrix[row, column] / (rowScales?[row] ?? 1), mirrored = matrix[column, row] / (rowScales?[column] ?? 1);
                (skew, symmetric) = (skew + Math.Abs(entry - mirrored), symmetric + (column == row ? 0 : Math.Abs(entry + mirrored)));
            }

            total += Math.Min(1, skew / symmetric);
        }

        return total / AsymmetrySamples;
    }

    public void Apply(double[] residual, double[] result)
    {
        smoother.Apply(residual, result);
        matrix.Residual(residual, result, rest);
        restriction.Multiply(rest, coarseResidual);
        coarser?.Apply(coarseResidual, coarseResult);
        prolongation.Multiply(coarsest?.Solve(coarseResidual) ?? coarseResult, rest);
        Vectors.AddInParallel(result, rest);
        matrix.Residual(residual, result, rest);
        smoother.Apply(rest, rest);
        Vectors.AddInParallel(result, rest);
    }
}
