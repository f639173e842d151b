using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CdrVerify.Core.LinearAlgebra.Dense;

/// <summary>The indices from <paramref name="First"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct IndexRange(int First, int End)
{
    public int Count => End - First;
}

/// <summary>M[rows, columns] −= M[rows, inner] · M[inner, columns] within one matrix stored by rows: the work of an elimination.</summary>
internal static class DenseProduct
{
    /// <summary>Each row is followed by this many unused values, because a vector may reach beyond the last column.</summary>
    public const int Padding = 8;

    private const int TileRows = 4;

    /// <summary>A block of the left factor stays in the second cache, and a strip of the right one in the first.</summary>
    private const int BlockRows = 128, BlockDepth = 128;

    /// <summary>With fewer rows, or rows closer together, copying a strip costs more than it saves.</summary>
    private const int FewestRowsToPack = 16, ShortestStrideToPack = 128;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(double[] matrix, int stride, IndexRange rows, IndexRange inner, IndexRange columns)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Subtract<Lanes512>(matrix, stride, rows, inner, columns);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            Subtract<Lanes256>(matrix, stride, rows, inner, columns);
        }
        else
        {
            Subtract<PortableLanes>(matrix, stride, rows, inner, columns);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract<T>(double[] matrix, int stride, IndexRange rows, IndexRange inner, IndexRange columns)
        where T : struct, ILanes<T>
    {
        // The loops below check no bounds.
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)Math.Max(rows.End, inner.End) * stride, matrix.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Max(columns.End, inner.End) + Padding, stride);
        ref double origin = ref MemoryMarshal.GetArrayDataReference(matrix);
        for (int k = inner.First; k < inner.End; k += BlockDepth)
        {
            int depth = Math.Min(BlockDepth, inner.End - k);
            for (int row = rows.First; row < rows.End; row += BlockRows)
            {
                int height = Math.Min(BlockRows, rows.End - row), column = columns.First;
                ref double left = ref Unsafe.Add(ref origin, (nint)row * stride + k);
                ref double right = ref Unsafe.Add(ref origin, (nint)k * stride);
                ref double target = ref Unsafe.Add(ref origin, (nint)row * stride);
                bool pack = height >= FewestRowsToPack && stride >= ShortestStrideToPack;
                for (; column + T.Count < columns.End; column += 2 * T.Count)
                {
                    var strip = new Strip(stride, height, depth, columns.End - column);
                    if (pack)
                    {
                        PackedStrip<T>(ref left, ref Unsafe.Add(ref right, column), ref Unsafe.Add(ref target, column), strip);
                    }
                    else
                    {
                        WideStrip<T>(ref left, ref Unsafe.Add(ref right, column), stride, ref Unsafe.Add(ref target, column), strip);
                    }
                }

                if (column < columns.End)
                {
                    var strip = new Strip(stride, height, depth, columns.End - column);
                    NarrowStrip<T>(ref left, ref Unsafe.Add(ref right, column), ref Unsafe.Add(ref target, column), strip);
                }
            }
        }
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void PackedStrip<T>(ref double left, ref double right, ref double target, in Strip strip)
        where T : struct, ILanes<T>
    {
        Unsafe.SkipInit(out PackedValues values);
        ref double packed = ref values[0];
        for (nint k = 0, stride = strip.Stride; k < strip.Depth; k++)
        {
            T.Store(T.Load(ref right, k * stride), ref packed, 2 * k * T.Count);
            T.Store(T.Load(ref right, k * stride + T.Count), ref packed, (2 * k + 1) * T.Count);
        }

        WideStrip<T>(ref left, ref packed, 2 * T.Count, ref target, strip);
    }

    /// <summary>Tiles of four rows by two vectors, summed in registers. A tile that overhangs repeats its last row and discards it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void WideStrip<T>(ref double left, ref double right, nint rightStride, ref double target, in Strip strip)
        where T : struct, ILanes<T>
    {
        nint stride = strip.Stride, depth = strip.Depth;
        for (int height = strip.Height; ; height -= TileRows)
        {
            ref double row1 = ref Unsafe.Add(ref left, height > 1 ? stride : 0);
            ref double row2 = ref Unsafe.Add(ref row1, height > 2 ? stride : 0);
            ref double row3 = ref Unsafe.Add(ref row2, height > 3 ? stride : 0);
            T low0 = default, low1 = default, low2 = default, low3 = default, high0 = default, high1 = default, high2 = default, high3 = default;
            for (nint k = 0, offset = 0; k < depth; k++, offset += rightStride)
            {
                T low = T.Load(ref right, offset), high = T.Load(ref right, offset + T.Count), factor = T.Broadcast(Unsafe.Add(ref left, k));
                low0 = T.MultiplyAdd(factor, low, low0);
                high0 = T.MultiplyAdd(factor, high, high0);
                factor = T.Broadcast(Unsafe.Add(ref row1, k));
                low1 = T.MultiplyAdd(factor, low, low1);
                high1 = T.MultiplyAdd(factor, high, high1);
                factor = T.Broadcast(Unsafe.Add(ref row2, k));
                low2 = T.MultiplyAdd(factor, low, low2);
                high2 = T.MultiplyAdd(factor, high, high2);
                factor = T.Broadcast(Unsafe.Add(ref row3, k));
                low3 = T.MultiplyAdd(factor, low, low3);
                high3 = T.MultiplyAdd(factor, high, high3);
            }

            SubtractTile(ref target, stride, height, T.Count, low0, low1, low2, low3);
            SubtractTile(ref Unsafe.Add(ref target, T.Count), stride, height, strip.Width - T.Count, high0, high1, high2, high3);
            if (height <= TileRows)
            {
                return;
            }

            left = ref Unsafe.Add(ref left, TileRows * stride);
            target = ref Unsafe.Add(ref target, TileRows * stride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void NarrowStrip<T>(ref double left, ref double right, ref double target, in Strip strip)
        where T : struct, ILanes<T>
    {
        nint stride = strip.Stride, depth = strip.Depth;
        for (int row = 0; row < strip.Height; row += TileRows)
        {
            int height = strip.Height - row;
            ref double row0 = ref Unsafe.Add(ref left, row * stride);
            ref double row1 = ref Unsafe.Add(ref row0, height > 1 ? stride : 0);
            ref double row2 = ref Unsafe.Add(ref row1, height > 2 ? stride : 0);
            ref double row3 = ref Unsafe.Add(ref row2, height > 3 ? stride : 0);
            T sum0 = default, sum1 = default, sum2 = default, sum3 = default;
            for (nint k = 0; k < depth; k++)
            {
                T values = T.Load(ref right, k * stride);
                sum0 = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref row0, k)), values, sum0);
                sum1 = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref row1, k)), values, sum1);
                sum2 = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref row2, k)), values, sum2);
                sum3 = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref row3, k)), values, sum3);
            }

            SubtractTile(ref Unsafe.Add(ref target, row * stride), stride, height, strip.Width, sum0, sum1, sum2, sum3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractTile<T>(ref double target, nint stride, int height, int width, T sum0, T sum1, T sum2, T sum3)
        where T : struct, ILanes<T>
    {
        if (width < T.Count)
        {
            sum0 = T.KeepFirst(sum0, width);
            sum1 = T.KeepFirst(sum1, width);
            sum2 = T.KeepFirst(sum2, width);
            sum3 = T.KeepFirst(sum3, width);
        }

        T.SubtractFrom(sum0, ref target, 0);
        if (height > 1)
        {
            T.SubtractFrom(sum1, ref target, stride);
        }

        if (height > 2)
        {
            T.SubtractFrom(sum2, ref target, 2 * stride);
        }

        if (height > 3)
        {
            T.SubtractFrom(sum3, ref target, 3 * stride);
        }
    }

    private readonly record struct Strip(int Stride, int Height, int Depth, int Width);

    [InlineArray(2 * Padding * BlockDepth)]
    private struct PackedValues
    {
        private double first;
    }
}
