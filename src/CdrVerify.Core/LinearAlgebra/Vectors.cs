using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CdrVerify.Core.LinearAlgebra;

internal static class Vectors
{
    /// <summary>NaN if any value is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double MaxNorm(ReadOnlySpan<double> values)
    {
        // Without their signs, doubles are ordered as their bits are, and NaN comes last.
        long largest = 0;
        foreach (long bits in MemoryMarshal.Cast<double, long>(values))
        {
            largest = Math.Max(largest, bits & long.MaxValue);
        }

        return BitConverter.Int64BitsToDouble(largest);
    }

    /// <summary>The place of each index in a permutation.</summary>
    public static int[] Inverse(int[] order)
    {
        var places = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }

        return places;
    }

    public static double[] Subtract(double[] left, double[] right)
    {
        double[] difference = [.. left];
        AddScaled(difference, -1, right);
        return difference;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ReadOnlySpan<Vector<double>> a = MemoryMarshal.Cast<double, Vector<double>>(left), b = MemoryMarshal.Cast<double, Vector<double>>(right);
        var lanes = Vector<double>.Zero;
        for (int i = 0; i < a.Length; i++)
        {
            lanes += a[i] * b[i];
        }

        double sum = Vector.Sum(lanes);
        for (int i = a.Length * Vector<double>.Count; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>target += factor · values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> values)
    {
        var a = MemoryMarshal.Cast<double, Vector<double>>(target);
        var b = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (int i = 0; i < a.Length; i++)
        {
            a[i] += factor * b[i];
        }

        for (int i = a.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * values[i];
        }
    }
}
