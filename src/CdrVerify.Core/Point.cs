namespace CdrVerify.Core;

/// <summary>A position or a vector. Components beyond the problem's dimension are zero.</summary>
public readonly record struct Point(double X, double Y = 0, double Z = 0)
{
    public double Length => Math.Sqrt(Dot(this));

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static Point operator *(double factor, Point vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    public double Dot(Point other) => X * other.X + Y * other.Y + Z * other.Z;

    internal Point Cross(Point other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    internal Point With(int axis, double value) => axis == 0 ? new(value, Y, Z) : axis == 1 ? new(X, value, Z) : new(X, Y, value);

    /// <summary>Such as "x = 0.5, y = 1".</summary>
    internal string Describe(int dimension)
    {
        var point = this;
        return string.Join(", ", Enumerable.Range(0, dimension).Select(axis => $"{"xyz"[axis]} = {point[axis].Brief()}"));
    }
}
