using CdrVerify.Core.LinearAlgebra.Dense;
using CsCheck;

namespace CdrVerify.UnitTests.Core;

public class DenseProductTests
{
    // A width that the processor lacks is emulated by the runtime, so every path runs everywhere.
    [Test]
    public void The_512_bit_kernel_agrees_with_plain_loops() => AgreesWithPlainLoops<Lanes512>();

    [Test]
    public void The_256_bit_kernel_agrees_with_plain_loops() => AgreesWithPlainLoops<Lanes256>();

    [Test]
    public void The_portable_kernel_agrees_with_plain_loops() => AgreesWithPlainLoops<PortableLanes>();

    /// <summary>Small whole numbers make every sum exact, in any order. Nothing outside the block may change.</summary>
    private static void AgreesWithPlainLoops<T>()
        where T : struct, ILanes<T> => Gen.Int.ForAll(seed =>
    {
        var random = new Random(seed);
        int Length() => random.Next(random.Next(3) == 0 ? 170 : 20);
        var inner = new IndexRange(2, 2 + Length());
        IndexRange rows = new(inner.End + 1, inner.End + 1 + Length()), columns = new(inner.End, inner.End + Length());
        int stride = columns.End + DenseProduct.Padding;
        double[] matrix = [.. Enumerable.Range(0, (rows.End + 1) * stride).Select(_ => random.Next(-9, 10))], expected = [.. matrix];
        for (int row = rows.First; row < rows.End; row++)
        {
            for (int k = inner.First; k < inner.End; k++)
            {
                for (int column = columns.First; column < columns.End; column++)
                {
                    expected[row * stride + column] -= matrix[row * stride + k] * matrix[k * stride + column];
                }
            }
        }

        DenseProduct.Subtract<T>(matrix, stride, rows, inner, columns);
        Assert.That(matrix.AsSpan().CommonPrefixLength(expected), Is.EqualTo(matrix.Length));
    }, 80);
}
