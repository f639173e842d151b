using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>The coefficients at a batch of points. One object is refilled for batch after batch.</summary>
internal sealed class CoefficientSamples
{
    private readonly Field?[] fields;
    private readonly double[][] values;

    /// <param name="withGradient">Galerkin has no use for ∇k, so it does not need k to have one.</param>
    public CoefficientSamples(Problem problem, int capacity, bool withGradient = true)
    {
        fields =
        [
            problem.Diffusion,
            .. Enumerable.Range(0, 3).Select(axis => withGradient ? problem.Diffusion.Derivative(axis) : null),
            .. Enumerable.Range(0, 3).Select(problem.Velocity.ElementAtOrDefault),
            problem.Reaction,
        ];
        values = Array.ConvertAll(fields, _ => new double[capacity]);
    }

    public Coefficients this[int i] =>
        new(values[0][i], new(values[1][i], values[2][i], values[3][i]), new(values[4][i], values[5][i], values[6][i]), values[7][i]);

    public void Sample(ReadOnlySpan<Point> points, double time)
    {
        for (int i = 0; i < fields.Length; i++)
        {
            if (fields[i] is { IsZero: false } field)
            {
                field.Evaluate(points, time, values[i]);
            }
        }
    }
}
