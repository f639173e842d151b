using static CdrVerify.Verification.Judging.Thresholds;

namespace CdrVerify.Verification.Judging;

/// <summary>The rates of the finest pairs of levels, and what they say of a claim.</summary>
/// <param name="Earlier">Null with only three levels.</param>
internal sealed record Trend(double? Earlier, double Before, double Last)
{
    /// <summary>Over both of the last pairs.</summary>
    public bool HasStopped => Before < Stalled && Last < Stalled;

    /// <summary>The rates went up and then down, or the reverse, by more than their digits explain.</summary>
    public bool Zigzags => Drift * EarlierDrift < 0 && Math.Min(Math.Abs(Drift), Math.Abs(EarlierDrift ?? 0)) > SameRate;

    private double Drift => Last - Before;

    private double? EarlierDrift => Before - Earlier;

    /// <summary>The mark of a term of lower order, or of a remainder, that is taking over.</summary>
    private bool DriftGrows => Math.Abs(Drift) > SlightDrift && Drift / EarlierDrift >= GrowingDrift;

    /// <summary>The mark of a term of higher order that is dying out.</summary>
    private bool DriftShrinks => Drift / EarlierDrift is > 0 and < 1;

    /// <summary>The farthest that the rates can be heading, if they settle.</summary>
    private double Heading => Last + StepsToCome * Drift;

    private Cause Stop => Last < -Stalled ? Cause.Grew : Cause.Stalled;

    public static Trend Of(IReadOnlyList<ErrorLevel> levels)
    {
        double?[] rates = Rates.Pairwise(levels);
        return new(rates.Length > 2 ? rates[^3] : null, rates[^2]!.Value, rates[^1]!.Value);
    }

    public Cause Against(ExpectedOrder claim)
    {
        if (claim.IsBelow(Last))
        {
            return Below(claim);
        }

        if (claim.IsAbove(Last))
        {
            return Math.Abs(Drift) <= Tolerance && claim.IsAbove(Heading) ? Cause.OrderTooHigh : Cause.NotSettled;
        }

        bool closesIn = DriftShrinks && Drift * (claim.Least - Before) > 0;
        if (Before < Stalled || Last > ImplausibleRate || (Math.Abs(Drift) > HalfOrder && !closesIn))
        {
            return Cause.Erratic;
        }

        if (Leaves(claim))
        {
            return Cause.NotSettled;
        }

        return claim.IsMetBy(Before) ? Cause.AsClaimed
            : closesIn || claim.DistanceTo(Before) <= HalfOrder ? Cause.ClosingIn
            : Cause.NotSettled;
    }

    public Cause WithoutClaim()
    {
        if (Last < Stalled)
        {
            return Stop;
        }

        if (Math.Abs(Drift) > Tolerance || DriftGrows || Last > ImplausibleRate)
        {
            return Cause.NotSettled;
        }

        return Last < LeastUnclaimed ? Cause.LowAndUnclaimed : Cause.Steady;
    }

    private Cause Below(ExpectedOrder claim)
    {
        if (HasStopped)
        {
            return Stop;
        }

        // Where a sound scheme's error changes sign, one rate is far too high and the next two are too low.
        bool followsDip = Math.Max(Before, Earlier ?? 0) > claim.Least + HalfOrder && Math.Abs(Drift) > SlightDrift;
        bool mayFollowDip = Earlier is null && Drift < -HalfOrder && Last >= Stalled;
        if (followsDip || mayFollowDip)
        {
            return Cause.Erratic;
        }

        return Last < Stalled ? Stop
            : claim.IsBelow(Heading) ? Cause.OrderTooLow
            : Cause.NotSettled;
    }

    /// <summary>The last rate meets the claim, but is on its way out.</summary>
    private bool Leaves(ExpectedOrder claim)
    {
        if (Drift < 0)
        {
            bool isShort = Last < claim.Least - SlightDrift;
            return isShort && (DriftGrows || (!DriftShrinks && claim.IsBelow(Last + Drift)));
        }

        // A rate that climbs ever faster above the claim comes before a change of sign, and a term of lower order after it.
        bool isBeyond = Last > claim.Least + SameRate;
        return isBeyond && (DriftGrows || (Earlier is null && Drift > Tolerance && Before > claim.Least));
    }
}
