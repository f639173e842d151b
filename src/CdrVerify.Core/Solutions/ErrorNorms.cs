namespace CdrVerify.Core.Solutions;

internal enum Norm
{
    L2,
    H1,
    Max,
}

/// <param name="H1">The seminorm; null for scattered points, which have no gradient.</param>
/// <param name="Max">Over the nodes.</param>
internal sealed record ErrorNorms(double L2, double? H1, double Max)
{
    public static IReadOnlyList<Norm> All { get; } = [Norm.L2, Norm.H1, Norm.Max];

    public double? this[Norm norm] => norm == Norm.L2 ? L2 : norm == Norm.H1 ? H1 : Max;

    public static string Name(Norm norm) => norm == Norm.Max ? "max" : norm.ToString();
}
