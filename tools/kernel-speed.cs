#:project ../src/CdrVerify.Core
#:property PublishAot=false
#:property AllowUnsafeBlocks=true
#:property Optimize=true

using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CdrVerify.Core.LinearAlgebra.Dense;

double product = KernelSpeed.OfProduct(), peak = KernelSpeed.OfPeak();
Console.WriteLine(FormattableString.Invariant($"product {product / 1e9:F1} Gflop/s, peak {peak / 1e9:F1} Gflop/s: {100 * product / peak:F0} %"));

/// <summary>Floating-point operations per second on one core, for benchmarks. Each is the best of several runs.</summary>
internal static class KernelSpeed
{
    private const int Runs = 20, PeakSteps = 200_000, Chains = 10;

    /// <summary>The product of two square blocks, as the factorisation calls it.</summary>
    public static double OfProduct(int size = 256)
    {
        int stride = 2 * size + DenseProduct.Padding;
        var matrix = new double[2 * size * stride];
        Array.Fill(matrix, 1);
        return Best(() =>
        {
            DenseProduct.Subtract(matrix, stride, new(size, 2 * size), new(0, size), new(size, 2 * size));
            return 2.0 * size * size * size;
        });
    }

    /// <summary>Nothing but multiply-adds in registers, as wide as the product's.</summary>
    public static double OfPeak() => Best(
        Vector512.IsHardwareAccelerated ? MultiplyAdds<Lanes512>
        : Vector256.IsHardwareAccelerated ? MultiplyAdds<Lanes256> : MultiplyAdds<PortableLanes>);

    private static double Best(Func<double> countOperations) => Enumerable.Range(0, Runs).Max(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        return countOperations() / Stopwatch.GetElapsedTime(start).TotalSeconds;
    });

    /// <summary>Enough independent chains to hide the latency. They start from memory and end there, so none can be optimised away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double MultiplyAdds<T>()
        where T : struct, ILanes<T>
    {
        ref double memory = ref (new double[Chains + T.Count])[0];
        T x = T.Broadcast(0.5), a = T.Load(ref memory, 0), b = T.Load(ref memory, 1), c = T.Load(ref memory, 2), d = T.Load(ref memory, 3);
        T e = T.Load(ref memory, 4), f = T.Load(ref memory, 5), g = T.Load(ref memory, 6), h = T.Load(ref memory, 7);
        T i = T.Load(ref memory, 8), j = T.Load(ref memory, 9);
        for (int step = 0; step < PeakSteps; step++)
        {
            (a, b, c, d) = (T.MultiplyAdd(x, x, a), T.MultiplyAdd(x, x, b), T.MultiplyAdd(x, x, c), T.MultiplyAdd(x, x, d));
            (e, f, g, h) = (T.MultiplyAdd(x, x, e), T.MultiplyAdd(x, x, f), T.MultiplyAdd(x, x, g), T.MultiplyAdd(x, x, h));
            (i, j) = (T.MultiplyAdd(x, x, i), T.MultiplyAdd(x, x, j));
        }

        T.Store(T.MultiplyAdd(T.MultiplyAdd(a, b, c), T.MultiplyAdd(d, e, f), T.MultiplyAdd(g, h, T.MultiplyAdd(i, j, x))), ref memory, 0);
        return 2.0 * Chains * T.Count * PeakSteps;
    }
}
