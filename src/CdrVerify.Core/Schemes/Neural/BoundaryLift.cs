using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Neural;

/// <summary>
/// The trial solution is lift + bubble · network, which has the Dirichlet values whatever the weights are (Lagaris et al. 1998).
/// The lift is linear in 1D and transfinite in 2D. Points and derivatives are those of the unit box.
/// </summary>
internal sealed class BoundaryLift(Problem problem)
{
    public Jet Bubble(Point unit)
    {
        Jet Parabola(int axis) => Jet.Along(axis, 4 * unit[axis] * (1 - unit[axis]), 4 - 8 * unit[axis], -8);
        return problem.Dimension == 1 ? Parabola(0) : Parabola(0) * Parabola(1);
    }

    /// <param name="valueOnly">Leaves the data's derivatives alone, which need not exist in a corner.</param>
    public Jet At(Point unit, bool valueOnly = false)
    {
        Jet Blend(int side) => side % 2 == 0 ? Jet.Along(side / 2, 1 - unit[side / 2], -1) : Jet.Along(side / 2, unit[side / 2], 1);
        Jet lift = default;
        for (int side = 0; side < 2 * problem.Dimension; side++)
        {
            int along = 1 - side / 2;
            double t = unit[along];
            var data = valueOnly || problem.Dimension == 1
                ? new(OnSide(side, t))
                : Jet.Along(along, OnSide(side, t), OnSide(side, t, 1), OnSide(side, t, 2));

            // The left and right sides have already given the corners.
            lift += Blend(side) * (side < 2 ? data : data + -OnSide(side, 0) * Blend(0) + -OnSide(side, 1) * Blend(1));
        }

        return lift;
    }

    /// <summary>A side's value, or a derivative of it, at the fraction t of its length.</summary>
    public double OnSide(int side, double t, int derivatives = 0)
    {
        int along = 1 - side / 2;
        var point = problem.Domain.FromUnit(new Point(t, t).With(side / 2, side % 2));
        var (data, factor) = (problem.ConditionAt(side, point).Value, 1.0);
        for (int i = 0; i < derivatives; i++)
        {
            (data, factor) = (data.Derivative(along), factor * problem.Domain.Length(along));
        }

        return factor * data.At(point);
    }
}
