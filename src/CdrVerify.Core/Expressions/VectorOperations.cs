using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CdrVerify.Core.Expressions;

/// <summary>The operations that have vector forms. Each loop is compiled only when a formula needs it.</summary>
internal static class VectorOperations
{
    private interface IOperator
    {
        static abstract Vector<double> Apply(Vector<double> a, Vector<double> b);
    }

    /// <summary>The spans hold whole vectors. False if the operation has no vector form.</summary>
    public static bool TryApply(Operation operation, Span<double> a, Span<double> b, Span<double> result) => operation switch
    {
        Operation.Add => Loop<Add>(a, b, result),
        Operation.Subtract => Loop<Subtract>(a, b, result),
        Operation.Multiply => Loop<Multiply>(a, b, result),
        Operation.Divide => Loop<Divide>(a, b, result),
        Operation.Negate => Loop<Negate>(a, b, result),
        Operation.Sqrt => Loop<Sqrt>(a, b, result),
        Operation.Abs => Loop<Abs>(a, b, result),
        Operation.Sin => Loop<Sin>(a, b, result),
        Operation.Cos => Loop<Cos>(a, b, result),
        Operation.Exp => Loop<Exp>(a, b, result),
        _ => false,
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Loop<TOperator>(Span<double> left, Span<double> right, Span<double> target)
        where TOperator : struct, IOperator
    {
        Span<Vector<double>> a = Vectors(left), b = Vectors(right), result = Vectors(target);
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = TOperator.Apply(a[i], b[i]);
        }

        return true;
    }

    private static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    private readonly struct Add : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => a + b;
    }

    private readonly struct Subtract : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => a - b;
    }

    private readonly struct Multiply : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => a * b;
    }

    private readonly struct Divide : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => a / b;
    }

    private readonly struct Negate : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => -a;
    }

    private readonly struct Sqrt : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => Vector.SquareRoot(a);
    }

    private readonly struct Abs : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => Vector.Abs(a);
    }

    private readonly struct Sin : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => Vector.Sin(a);
    }

    private readonly struct Cos : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => Vector.Cos(a);
    }

    private readonly struct Exp : IOperator
    {
        public static Vector<double> Apply(Vector<double> a, Vector<double> b) => Vector.Exp(a);
    }
}
