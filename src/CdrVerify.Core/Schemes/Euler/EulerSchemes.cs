namespace CdrVerify.Core.Schemes.Euler;

internal static class EulerSchemes
{
    public static IReadOnlyList<IScheme> All { get; } = [];
}
