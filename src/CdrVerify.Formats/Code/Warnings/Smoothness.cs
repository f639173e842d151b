using CdrVerify.Core;
using CdrVerify.Core.Expressions;

namespace CdrVerify.Formats.Code.Warnings;

/// <summary>
/// A formula can be rough only where a piece ends, or where a root, a logarithm or a divisor meets zero.
/// This approaches each such place and watches u and two derivatives, so that |x|³, which is smooth enough, is let through.
/// </summary>
internal sealed class Smoothness(Expression u, Sampler sampler)
{
    /// <summary>A difference that keeps this share of itself at the next distance is not on its way to zero.</summary>
    private const double Persisting = 0.9;

    /// <summary>Less than this may come from the error in the place itself.</summary>
    private const double LeastGrowth = 0.01;

    private static readonly Approach Close = new([1e-6, 1e-8, 1e-10], Significant: 1e-6);

    /// <summary>For quotients such as sin(x)/x, whose derivatives drown in rounding near the zero.</summary>
    private static readonly Approach Distant = new([9e-3, 3e-3, 1e-3], Significant: 1e-2);

    private static readonly Point[] Directions = [new(1, 0.7, 0.4), new(1, -0.7, 0.4), new(1, 0.7, -0.4), new(1, -0.7, -0.4)];
    private static readonly string[] Subjects = ["it", "its first derivative", "its second derivative"];

    /// <summary>What goes wrong and where; null if nothing was found.</summary>
    public string? FirstFault()
    {
        List<(Expression Formula, bool Divides)> suspects = [];
        u.Fold<bool>((node, _) =>
        {
            if (RoughWhereZero(node) is { IsConstant: false } formula)
            {
                suspects.Add((formula, node is { Operation: Operation.Divide } or { Operation: Operation.Power, Operands: [_, { Value: < 0 }] }));
            }

            return true;
        });
        var places = suspects.SelectMany(suspect => sampler.Zeros(suspect.Formula).Select(point => (Point: point, suspect.Divides))).ToArray();
        var approach = places.Any(place => place.Divides) ? Distant : Close;
        Expression[] derivatives = [u];
        double size = 0;
        for (int order = 0; order < Subjects.Length && places.Length > 0; order++)
        {
            CompiledExpression[] compiled = [.. derivatives.Select(derivative => new CompiledExpression(derivative))];
            size = Math.Max(size, compiled.Max(TypicalSize));
            foreach (var point in places.Select(place => place.Point).Distinct())
            {
                if (compiled.SelectMany(formula => Directions.Select(direction => Fault(formula, point, direction, approach, size)))
                    .FirstOrDefault(fault => fault is not null) is { } fault)
                {
                    return $"{Subjects[order]} {fault} at {Tidy(point).Describe(sampler.Box.Dimension)}";
                }
            }

            // In units of the box, so that every order has the size of u.
            derivatives = [.. derivatives.SelectMany(lower =>
                Enumerable.Range(0, sampler.Box.Dimension).Select(axis => sampler.Box.Length(axis) * lower.Derivative(axis)))];
        }

        return null;
    }

    private static Expression? RoughWhereZero(Expression node) => (node.Operation, node.Operands) switch
    {
        (Operation.Power, [_, { IsConstant: true, Value: >= 0 and var power }]) when double.IsInteger(power) => null,
        (Operation.Abs or Operation.Sign or Operation.Sqrt or Operation.Log or Operation.Power or Operation.Atan2, [var a, ..]) => a,
        (Operation.Divide, [_, var b]) => b,
        (Operation.Asin or Operation.Acos, [var a]) => 1 - a * a,
        (Operation.Tan, [var a]) => Algebra.Apply(Operation.Cos, a),
        (var operation, [var a, var b]) when operation is Operation.Min or Operation.Max || operation.IsComparison() => a - b,
        _ => null,
    };

    /// <summary>Not the largest value, which may lie beside a pole.</summary>
    private double TypicalSize(CompiledExpression formula)
    {
        double[] sizes = [.. Sampler.Values(formula, sampler.Points).Where(double.IsNormal).Select(Math.Abs).OrderDescending()];
        return sizes.ElementAtOrDefault(sizes.Length / 8);
    }

    private string? Fault(CompiledExpression formula, Point place, Point direction, Approach approach, double size)
    {
        // Outside the box a value is NaN, which fails every comparison below.
        double[] Along(int sign)
        {
            Point[] points = [.. approach.Distances.Select(distance => place + sampler.Stretch(sign * distance * direction))];
            return [.. Sampler.Values(formula, points).Select((value, i) => sampler.Clamp(points[i]) == points[i] ? value : double.NaN)];
        }

        bool Persists(double earlier, double later) => Math.Abs(later) > Math.Max(Persisting * Math.Abs(earlier), approach.Significant * size);
        bool Diverges(double[] values) => Persists(values[1] - values[0], values[2] - values[1]) && Math.Abs(1 - values[1] / values[2]) > LeastGrowth;
        double[] ahead = Along(1), behind = Along(-1);
        return Diverges(ahead) || Diverges(behind) ? "is unbounded" : Persists(ahead[1] - behind[1], ahead[2] - behind[2]) ? "jumps" : null;
    }

    /// <summary>Shows 1e-14 as the 0 that it stands for.</summary>
    private Point Tidy(Point point) => Enumerable.Range(0, 3).Aggregate(
        point, (tidy, axis) => Math.Abs(point[axis]) < 1e-9 * sampler.Box.Length(axis) ? tidy.With(axis, 0) : tidy);

    /// <param name="Distances">From the place, in fractions of the box.</param>
    /// <param name="Significant">The least difference that is not rounding, as a share of the typical size.</param>
    private sealed record Approach(double[] Distances, double Significant);
}
