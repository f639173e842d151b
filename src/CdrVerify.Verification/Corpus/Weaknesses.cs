using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Corpus;

/// <summary>Where a method does badly without breaking a claim.</summary>
internal static class Weaknesses
{
    /// <summary>A scheme that says nothing of large Péclet numbers is not posed any.</summary>
    public static string? RefusalOfConvection(IScheme scheme) =>
        scheme.Traits is { ConvectiveOrder: null, BoundedUpToPeclet: null, Transportive: null } ? "makes no claim at large Péclet numbers" : null;

    /// <summary>A weakness if the solution leaves its bounds by enough to see; else nothing.</summary>
    /// <param name="share">Of the range.</param>
    public static Finding[] Excursion(double share, string where) => share > SolutionBounds.Visible
        ? [Finding.Weakness(share, $"leaves the solution's range by {share.Brief(2)} times that range {where}")]
        : [];

    /// <summary>For a study at large Péclet numbers. A scheme that claims no order there may break down.</summary>
    public static Finding AllowingBreakdown(IScheme scheme, Func<Finding> investigate)
    {
        try
        {
            return investigate();
        }
        catch (Exception error) when (scheme.Traits.ConvectiveOrder is null && error is not OperationCanceledException)
        {
            return new(Verdict.Weakness, $"claims no order at large Péclet numbers, and breaks down there: {error.Message}")
            {
                Headline = "breaks down",
                LacksSolution = true,
            };
        }
    }
}
