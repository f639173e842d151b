using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Estimators;

/// <summary>The range in which theory puts an order, and the verdict on an observed one.</summary>
internal sealed record ExpectedOrder(double Least, double Most = double.PositiveInfinity)
{
    /// <summary>Wide enough for the higher-order terms on affordable meshes, and well short of the half order between claims.</summary>
    public const double DefaultTolerance = 0.2;

    /// <summary>A jump leaves a sound scheme order ½. Below that, an error may as well be levelling off.</summary>
    private const double LeastUnclaimed = 0.4;

    public double Tolerance { get; init; } = DefaultTolerance;

    /// <summary>A scheme's claim for a norm, or null where it makes none.</summary>
    public static ExpectedOrder? Claimed(SchemeTraits traits, Norm norm, Regime regime)
    {
        // Where a cell does not resolve a layer of the error, only the L2 order is claimed;
        // the inverse inequalities then cost one order in H1, and d/2 in the maximum norm.
        double? l2 = regime.Peclet > 1 ? traits.ConvectiveOrder : traits.Order;
        double? least = norm switch
        {
            Norm.L2 => l2,
            Norm.H1 when regime.Peclet > 1 || regime.Reaction > 1 => l2 - 1,

            // A wall half a cell away is off by h² ∂²u/∂n² / 8. That jumps at a corner, so the H1 error is h² √|log h|.
            Norm.H1 when traits is { CellCentred: true, Order: 2 } && regime.Dimension > 1 =>
                traits.BestOrder(norm) - Math.Round(0.5 / Math.Log(Math.Max(regime.Cells, 8)), 2),
            Norm.H1 => traits.BestOrder(norm),
            _ when regime.Peclet > 1 => l2 - regime.Dimension / 2.0,

            // Beyond 1D the bound is h^q |log h| (Scott 1976), whose slope on n cells is q − 1/log n.
            _ => regime.Dimension == 1 ? l2 : l2 - Math.Round(1 / Math.Log(Math.Max(regime.Cells, 8)), 2),
        };
        return least is > DefaultTolerance and { } order ? new(order) : null;
    }

    /// <summary>Where nobody has named an order, the errors must fall at a steady one.</summary>
    public static Finding JudgeUnclaimed(ObservedOrder observed, string subject) => observed switch
    {
        ObservedOrder.Measured { Drift: not null, Finest: < OrderEstimator.Stalled } order =>
            new(Verdict.Fail, $"{subject} error has stopped falling: order {order.Finest.Fixed()} between the finest levels"),
        ObservedOrder.Measured { Drift: { } drift } order when Math.Abs(drift) > DefaultTolerance => new(
            Verdict.Inconclusive,
            $"{subject} order has not settled: {(order.Finest - drift).Fixed()}, then {order.Finest.Fixed()} between the finest levels"),
        ObservedOrder.Measured { Drift: not null, Finest: < LeastUnclaimed } order =>
            new(Verdict.Inconclusive, $"{subject} order {order.Value.Fixed()}, which is too low to pass unless it is expected"),
        ObservedOrder.Measured { Drift: not null } order =>
            new(Verdict.Pass, $"{subject} order {order.Value.Fixed()}, steady; no order was expected"),
        ObservedOrder.Measured order => new(Verdict.Inconclusive, $"{subject} order {order.Value.Fixed()}, from only two levels; three are needed"),
        _ => new ExpectedOrder(0).Judge(observed, subject),
    };

    public override string ToString() =>
        double.IsInfinity(Most) ? $"at least {Least.Brief()} (−{Tolerance.Brief()})"
        : Most == Least ? $"{Least.Brief()} ± {Tolerance.Brief()}"
        : $"{Least.Brief()} to {Most.Brief()} (± {Tolerance.Brief()})";

    /// <summary>The fit and the finest pair must both be in range: an error that starts to level off shows in the last pair first.</summary>
    public Finding Judge(ObservedOrder observed, string subject)
    {
        if (observed is not ObservedOrder.Measured order)
        {
            return observed is ObservedOrder.Undefined undefined
                ? new(Verdict.Inconclusive, $"{subject} order undefined: {undefined.Reason}")
                : new(Verdict.Pass, $"{subject} error at round-off");
        }

        string detail = $"{subject} order {order.Value.Fixed()}, expected {this}";
        string finest = order.Finest.Fixed() == order.Value.Fixed() ? "" : $", and {order.Finest.Fixed()} between the finest levels";
        return order switch
        {
            { Drift: null } => new(Verdict.Inconclusive, $"{detail}, from only two levels; three are needed"),
            _ when Contains(order.Value) && Contains(order.Finest) => new(Verdict.Pass, detail),
            _ when order.Finest < Least - Tolerance && (order.Drift <= Tolerance || order.Finest < OrderEstimator.Stalled) =>
                new(Verdict.Fail, detail + finest),
            _ when order.Finest > Most + Tolerance && Math.Abs(order.Drift.Value) <= Tolerance => new(Verdict.Fail, detail + finest),
            _ => new(Verdict.Inconclusive, $"{detail}{finest}: the order has not settled, so refine further"),
        };
    }

    private bool Contains(double order) => order >= Least - Tolerance && order <= Most + Tolerance;
}
