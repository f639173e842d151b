namespace CdrVerify.Verification.Judging;

/// <summary>Why an order passes, fails or stays open. Each cause has one verdict: see <see cref="Judgement.Verdict"/>.</summary>
internal enum Cause
{
    // Pass.
    AsClaimed,
    ClosingIn,
    FitAsClaimed,
    Steady,
    RoundOff,

    // Fail.
    OrderTooLow,
    OrderTooHigh,
    Stalled,
    Grew,
    BlewUp,
    Remainder,

    // Inconclusive, from the numbers.
    TooFewLevels,
    NotFinite,
    ExceedsRange,
    Erratic,
    NotSettled,
    Scattered,
    LowAndUnclaimed,
    Precision,

    // Inconclusive, from what is known of the case.
    UnresolvedData,
    JumpInsideCell,
    NotSmooth,
    UnresolvedWave,
    UnresolvedLayer,
    OtherAxis,
    Reference,
    Untested,
}
