using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.LinearAlgebra.Iterative;
using CsCheck;

namespace CdrVerify.UnitTests.Core;

public class LinearSolverTests
{
    [Test]
    public void Random_systems_with_badly_scaled_rows_are_solved() => Gen.Int.Select(Gen.Int[2, 80]).ForAll(sample =>
    {
        var (random, size) = (new Random(sample.Item1), sample.Item2);
        var matrix = SparsityPattern.Coupling(size, [.. Enumerable.Range(0, 6 * size).Select(_ => random.Next(size))], 3);
        for (int row = 0; row < size; row++)
        {
            double scale = Math.Pow(10, random.Next(-30, 30));
            for (int entry = matrix.RowStarts[row]; entry < matrix.RowStarts[row + 1]; entry++)
            {
                matrix.Values[entry] = scale * (random.NextDouble() - 0.5);
            }
        }

        double[] x = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())];
        Assert.That(new ConstrainedSolver(matrix, [0]).Solve(matrix.Multiply(x), [x[0]]), Is.EqualTo(x).Within(1e-8));
    }, 100);

    [Test]
    public void A_singular_system_is_refused_even_where_it_is_consistent()
    {
        var matrix = new SparseMatrix([0, 3, 6, 9], [0, 1, 2, 0, 1, 2, 0, 1, 2], [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
        Assert.That(() => new ConstrainedSolver(matrix, []).Solve([0, 0, 0], []), Throws.TypeOf<SolveException>().With.Message.Contains("singular"));
    }

    [TestCase(2, -1, true)]
    [TestCase(1, -1, false)]
    [TestCase(2, -1.001, false)]
    public void Only_a_regular_Laplacian_is_proven_definite(double firstDiagonal, double coupling, bool expected) => Assert.That(
        Definiteness.IsProven(new SparseMatrix([0, 2, 5, 7], [0, 1, 0, 1, 2, 1, 2], [firstDiagonal, -1, -1, 2, coupling, coupling, 1]), [1, 1, 1]),
        Is.EqualTo(expected));

    [Test]
    public void A_fixed_point_is_found() =>
        Assert.That(new FixedPoint(20).Solve(u => [Math.Cos(u[0])], [0])[0], Is.EqualTo(0.7390851332151607).Within(1e-10));

    [Test]
    public void An_iteration_that_does_not_converge_fails() =>
        Assert.That(() => new FixedPoint(50).Solve(u => [u[0] + 1], [0]), Throws.TypeOf<SolveException>().With.Message.Contains("not converged"));
}
