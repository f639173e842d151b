using System.Runtime.CompilerServices;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>Single precision halves the traffic, and limits only the rate of convergence, never the answer.</summary>
internal readonly record struct FactorEntry(int Column, float Value);

/// <summary>L D U in compressed rows, where L and U have unit diagonals.</summary>
/// <param name="capacity">The room in each triangle.</param>
internal sealed class TriangularFactors(int size, int capacity)
{
    public int[] LowerStarts { get; } = new int[size + 1];

    public int[] UpperStarts { get; } = new int[size + 1];

    public FactorEntry[] Lower { get; } = GC.AllocateUninitializedArray<FactorEntry>(capacity);

    public FactorEntry[] Upper { get; } = GC.AllocateUninitializedArray<FactorEntry>(capacity);

    /// <summary>The inverse of D.</summary>
    public double[] Reciprocals { get; } = new double[size];

    /// <summary>The two spans may be the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<double> b, Span<double> x)
    {
        var (scales, entries, starts) = (Reciprocals, Lower, LowerStarts);
        for (int row = 0, i = 0; row < x.Length; row++)
        {
            double sum = b[row];
            for (int end = starts[row + 1]; i < end; i++)
            {
                sum -= entries[i].Value * x[entries[i].Column];
            }

            x[row] = sum;
        }

        (entries, starts) = (Upper, UpperStarts);
        for (int row = x.Length - 1, i = starts[^1] - 1; row >= 0; row--)
        {
            double sum = x[row] * scales[row];
            for (int start = starts[row]; i >= start; i--)
            {
                sum -= entries[i].Value * x[entries[i].Column];
            }

            x[row] = sum;
        }
    }
}
