namespace CdrVerify.Core.Expressions;

internal static class PolynomialDegree
{
    /// <summary>An upper bound on the degree in x, y and z; infinity for anything but a polynomial.</summary>
    public static double Of(Expression expression) => expression.Fold<double>((node, degrees) => node.Operation switch
    {
        _ when !node.DependsOn(0) && !node.DependsOn(1) && !node.DependsOn(2) => 0,
        Operation.Variable => 1,
        Operation.Negate or Operation.Add or Operation.Subtract => degrees.Max(),
        Operation.Multiply => degrees[0] + degrees[1],
        Operation.Divide when degrees[1] == 0 => degrees[0],
        Operation.Power when node.Operands[1] is { IsConstant: true, Value: > 0 and var power } && double.IsInteger(power) => degrees[0] * power,
        _ => double.PositiveInfinity,
    });
}
