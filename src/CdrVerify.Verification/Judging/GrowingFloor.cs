using static CdrVerify.Verification.Judging.Thresholds;

namespace CdrVerify.Verification.Judging;

/// <summary>
/// Finds the floor that a residual tolerance or single precision leaves, before the error has stopped falling. It grows with the condition
/// number, so the error that each three levels extrapolate to h = 0 grows too. That of a fault stays, or shrinks.
/// </summary>
internal static class GrowingFloor
{
    /// <summary>The condition number's growth when h is halved.</summary>
    private const double PerLevel = 4;

    /// <summary>The floor's height on each level; zero where there is none.</summary>
    public static double[] Heights(ErrorLevel[] levels, double order, double range)
    {
        var heights = new double[levels.Length];
        double least = double.PositiveInfinity, highest = 0;
        for (int finest = FewestLevels - 1; finest < levels.Length; finest++)
        {
            double limit = Shapes.Length(Remainder.Limit(levels[(finest + 1 - FewestLevels)..(finest + 1)], order));
            highest = highest > 0 || limit > GrowingLimit * least ? Math.Max(highest, limit) : 0;
            (heights[finest], least) = (highest, Math.Min(least, limit));
        }

        for (int level = levels.Length - 2; level >= 0; level--)
        {
            heights[level] = heights[level] > 0 ? heights[level] : heights[level + 1] / PerLevel;
        }

        return highest <= HighestFloor * range ? heights : new double[levels.Length];
    }
}
