using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CdrVerify.Core.LinearAlgebra.Dense;

/// <summary>The doubles of one vector register, so that a kernel is written once for every width.</summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T Load(ref double source, nint offset);

    static abstract T Broadcast(double value);

    static abstract T MultiplyAdd(T left, T right, T sum);

    static abstract void Store(T value, ref double target, nint offset);

    static abstract void SubtractFrom(T value, ref double target, nint offset);

    /// <summary>Zero in every lane but the first <paramref name="count"/>.</summary>
    static abstract T KeepFirst(T value, int count);
}

internal readonly struct Lanes512(Vector512<double> lanes) : ILanes<Lanes512>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Load(ref double source, nint offset) => new(Vector512.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Broadcast(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 sum) =>
        new(Vector512.MultiplyAddEstimate(left.lanes, right.lanes, sum.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes512 value, ref double target, nint offset) => value.lanes.StoreUnsafe(ref target, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractFrom(Lanes512 value, ref double target, nint offset) =>
        (Vector512.LoadUnsafe(ref target, (nuint)offset) - value.lanes).StoreUnsafe(ref target, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 KeepFirst(Lanes512 value, int count) =>
        new(value.lanes & Vector512.LessThan(Vector512<double>.Indices, Vector512.Create((double)count)));
}

internal readonly struct Lanes256(Vector256<double> lanes) : ILanes<Lanes256>
{
    private readonly Vector256<double> lanes = lanes;

    public static int Count => Vector256<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Load(ref double source, nint offset) => new(Vector256.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Broadcast(double value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 MultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 sum) =>
        new(Vector256.MultiplyAddEstimate(left.lanes, right.lanes, sum.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes256 value, ref double target, nint offset) => value.lanes.StoreUnsafe(ref target, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractFrom(Lanes256 value, ref double target, nint offset) =>
        (Vector256.LoadUnsafe(ref target, (nuint)offset) - value.lanes).StoreUnsafe(ref target, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 KeepFirst(Lanes256 value, int count) =>
        new(value.lanes & Vector256.LessThan(Vector256<double>.Indices, Vector256.Create((double)count)));
}

/// <summary>SSE2 or NEON, which the runtime emulates where it has neither.</summary>
internal readonly struct PortableLanes(Vector128<double> lanes) : ILanes<PortableLanes>
{
    private readonly Vector128<double> lanes = lanes;

    public static int Count => Vector128<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Load(ref double source, nint offset) => new(Vector128.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Broadcast(double value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes MultiplyAdd(PortableLanes left, PortableLanes right, PortableLanes sum) =>
        new(Vector128.MultiplyAddEstimate(left.lanes, right.lanes, sum.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(PortableLanes value, ref double target, nint offset) => value.lanes.StoreUnsafe(ref target, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractFrom(PortableLanes value, ref double target, nint offset) =>
        (Vector128.LoadUnsafe(ref target, (nuint)offset) - value.lanes).StoreUnsafe(ref target, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes KeepFirst(PortableLanes value, int count) =>
        new(value.lanes & Vector128.LessThan(Vector128<double>.Indices, Vector128.Create((double)count)));
}
