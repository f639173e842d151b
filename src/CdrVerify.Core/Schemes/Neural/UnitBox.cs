using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Neural;

/// <summary>The network lives on the unit interval or square, so the size and place of the domain do not matter.</summary>
internal static class UnitBox
{
    public static Point FromUnit(this Box box, Point unit)
    {
        double Along(int axis) => unit[axis] == 1 ? box.Upper[axis] : box.Lower[axis] + unit[axis] * box.Length(axis);
        return new(Along(0), box.Dimension > 1 ? Along(1) : 0);
    }

    public static Point ToUnit(this Box box, Point point) =>
        new((point.X - box.Lower.X) / box.Length(0), box.Dimension > 1 ? (point.Y - box.Lower.Y) / box.Length(1) : 0);
}
