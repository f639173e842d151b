using CdrVerify.Core;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Estimators;

/// <summary>One column of a user's table of errors, coarsest level first, with the judge's verdict on it.</summary>
internal sealed class OrderAnalysis
{
    /// <summary>Round-off for a solution of size 1, after a solve with a condition number of 1e5.</summary>
    private const double UsualRoundOff = 1e-11;

    /// <summary>A few units in the last place of 1, which can be the same on every level.</summary>
    private const double LastPlace = 1e-14;

    /// <summary>An error that levels off after a shorter fall than this may be that of a solution in small units.</summary>
    private const double FallToRoundOff = 1e4;

    /// <summary>Round-off differs by more than this share between three levels.</summary>
    private const double Level = 0.05;

    private readonly Judgement judgement;

    /// <param name="roundOff">By default, that of a solution of size 1.</param>
    public OrderAnalysis(RefinementTable table, DataColumn column, ExpectedOrder? expected, double? roundOff = null)
        : this(column.Label, table.Spacings, table.Sorted(column.Values), expected, roundOff)
    {
    }

    public OrderAnalysis(string name, double[] h, double[] signedErrors, ExpectedOrder? expected, double? roundOff)
    {
        (Name, Spacings, Expected) = (name, h, expected);
        Errors = [.. signedErrors.Select(Math.Abs)];
        double threshold = roundOff ?? AssumedRoundOff(Errors);
        var sequence = ErrorSequence.Of(Spacings, Errors, threshold) with { Rounding = PrintedValues.RelativeRounding(Errors) };
        judgement = Judge.Decide(sequence, expected);
        var finding = judgement.Describe(sequence, expected, $"column {Name}:");
        Finding = finding with { Detail = finding.Detail + Remedy(threshold) };
        Pairwise = Observed is ObservedOrder.Exact ? new double?[Spacings.Length - 1] : Rates.Pairwise(sequence.Levels);
    }

    public string Name { get; }

    public double[] Spacings { get; }

    public double[] Errors { get; }

    public ExpectedOrder? Expected { get; }

    public double?[] Pairwise { get; }

    public ObservedOrder Observed => judgement.Order;

    public Finding Finding { get; }

    public string State => Observed switch { ObservedOrder.Measured => "measured", ObservedOrder.Exact => "exact", _ => "undefined" };

    /// <summary>The levels outside the fit, each with the reason.</summary>
    public IEnumerable<(double H, string Reason)> LeftOut => Observed is ObservedOrder.Measured fit
        ? Spacings.Index().Where(level => level.Index < fit.FirstLevel || level.Index > fit.LastLevel)
            .Select(level => (level.Item, Reason(level.Index, fit)))
        : [];

    /// <summary>A table does not give its solution's size, so tiny errors that settle on one value are not taken for round-off.</summary>
    private static double AssumedRoundOff(double[] errors)
    {
        var finest = errors.TakeLast(Thresholds.FewestLevels);
        bool settles = errors.Length >= Thresholds.FewestLevels && finest.Max() <= (1 + Level) * finest.Min();
        return settles && errors.Max() < FallToRoundOff * errors[^1] ? LastPlace : UsualRoundOff;
    }

    private string Remedy(double threshold) => judgement.Cause switch
    {
        Cause.RoundOff when Errors.Max() > 0 => $", below {threshold.Brief()}. If the solution is far smaller than 1, lower --round-off.",
        Cause.Precision => ". If that floor is the solver's precision, give its height with --round-off.",
        Cause.Stalled when Errors[^1] <= UsualRoundOff => ". If that is round-off, say so with --round-off.",
        _ => "",
    };

    private string Reason(int level, ObservedOrder.Measured fit) => level > fit.LastLevel
        ? judgement.Floor == FloorKind.RoundOff ? "at the round-off floor" : "on a floor"
        : $"coarser than the asymptotic range (order {Pairwise[level]?.Fixed() ?? "undefined"} "
            + $"to the next level, {Pairwise[fit.LastLevel - 1]?.Fixed()} at the finest)";
}
