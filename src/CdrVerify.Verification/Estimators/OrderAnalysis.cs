using CdrVerify.Core;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Estimators;

/// <summary>One column of a user's table of errors, coarsest level first.</summary>
internal sealed class OrderAnalysis
{
    /// <summary>Round-off for a solution of size 1, after a solve with a condition number of 1e5.</summary>
    public const double DefaultRoundOff = 1e-11;

    public OrderAnalysis(RefinementTable table, DataColumn column, ExpectedOrder? expected, double roundOff = DefaultRoundOff)
        : this(column.Label, table.Spacings, table.Sorted(column.Values), expected, roundOff)
    {
    }

    public OrderAnalysis(string name, double[] h, double[] signedErrors, ExpectedOrder? expected, double roundOff)
    {
        (Name, Spacings, Errors, Expected) = (name, h, [.. signedErrors.Select(Math.Abs)], expected);
        Observed = OrderEstimator.Estimate(h, Errors, roundOff);
        string subject = $"column {name}:";
        var finding = expected?.Judge(Observed, subject) ?? ExpectedOrder.JudgeUnclaimed(Observed, subject);
        Finding = Observed is ObservedOrder.Exact && Errors.Max() > 0
            ? finding with { Detail = $"{finding.Detail}, below {roundOff.Brief()}. If the solution is far smaller than 1, lower --round-off." }
            : finding;
        Pairwise = Observed is ObservedOrder.Exact ? new double?[h.Length - 1] : OrderEstimator.Pairwise(h, Errors);
    }

    public string Name { get; }

    public double[] Spacings { get; }

    public double[] Errors { get; }

    public ExpectedOrder? Expected { get; }

    public double?[] Pairwise { get; }

    public ObservedOrder Observed { get; }

    public Finding Finding { get; }

    public string State => Observed switch { ObservedOrder.Measured => "measured", ObservedOrder.Exact => "exact", _ => "undefined" };

    /// <summary>The levels outside the fit, each with the reason.</summary>
    public IEnumerable<(double H, string Reason)> LeftOut => Observed is ObservedOrder.Measured fit
        ? Spacings.Index().Where(level => level.Index < fit.FirstLevel || level.Index > fit.LastLevel)
            .Select(level => (level.Item, Reason(level.Index, fit)))
        : [];

    private string Reason(int level, ObservedOrder.Measured fit) => level > fit.LastLevel
        ? "at the round-off floor"
        : $"coarser than the asymptotic range (order {Pairwise[level]?.Fixed() ?? "undefined"} "
            + $"to the next level, {fit.Finest.Fixed()} at the finest)";
}
