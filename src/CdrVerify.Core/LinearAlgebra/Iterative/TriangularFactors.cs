using System.Runtime.CompilerServices;
using CdrVerify.Core.LinearAlgebra.Dense;

namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>Single precision halves the traffic, and limits only the rate of convergence, never the answer.</summary>
internal readonly record struct FactorEntry(int Column, float Value);

/// <summary>L D U in compressed rows, where L and U have unit diagonals.</summary>
/// <param name="capacity">The room in each triangle.</param>
internal sealed class TriangularFactors(int size, int capacity)
{
    /// <summary>Where each row is in <see cref="Lower"/>. Rows that different threads wrote need not be adjacent.</summary>
    public IndexRange[] LowerRows { get; } = new IndexRange[size];

    public IndexRange[] UpperRows { get; } = new IndexRange[size];

    public FactorEntry[] Lower { get; } = GC.AllocateUninitializedArray<FactorEntry>(capacity);

    public FactorEntry[] Upper { get; } = GC.AllocateUninitializedArray<FactorEntry>(capacity);

    /// <summary>The inverse of D.</summary>
    public double[] Reciprocals { get; } = new double[size];

    /// <summary>Solves with L. The two spans may be the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(ReadOnlySpan<double> b, Span<double> x, IndexRange rows)
    {
        var (entries, ranges) = (Lower, LowerRows);
        for (int row = rows.First; row < rows.End; row++)
        {
            double sum = b[row];
            foreach (ref readonly var entry in entries.AsSpan(ranges[row].First, ranges[row].Count))
            {
                sum -= entry.Value * x[entry.Column];
            }

            x[row] = sum;
        }
    }

    /// <summary>Solves with D U in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Span<double> x, IndexRange rows)
    {
        var (scales, entries, ranges) = (Reciprocals, Upper, UpperRows);
        for (int row = rows.End - 1; row >= rows.First; row--)
        {
            double sum = x[row] * scales[row];
            var terms = entries.AsSpan(ranges[row].First, ranges[row].Count);
            for (int i = terms.Length - 1; i >= 0; i--)
            {
                sum -= terms[i].Value * x[terms[i].Column];
            }

            x[row] = sum;
        }
    }
}
