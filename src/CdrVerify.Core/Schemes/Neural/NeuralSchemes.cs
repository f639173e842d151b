namespace CdrVerify.Core.Schemes.Neural;

internal static class NeuralSchemes
{
    public static IReadOnlyList<IScheme> All { get; } = [new PinnScheme()];
}
