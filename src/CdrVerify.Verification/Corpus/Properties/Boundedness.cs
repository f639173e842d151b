using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Corpus.Properties;

/// <summary>The cell Péclet number at which a solution first leaves the range of its boundary values.</summary>
internal static class Boundedness
{
    public const string Criterion =
        "On four cells, the Pe at which a value first leaves [0, 1] is found by bisection. It is the claimed one within 1 %, or none up to 1e10 "
        + "for a bounded scheme. Where theory names no limit, the scheme must at least be bounded up to Pe = 1.";

    /// <summary>The first undershoot can be next to the inflow, and shrinks geometrically with the number of cells.</summary>
    private const int Cells = 4;

    private const double Precision = 0.01;
    private const int Bisections = 12;

    public static Finding Investigate(IScheme scheme)
    {
        double lost = LostAt(scheme);
        string measured = double.IsInfinity(lost) ? "bounded up to Pe = 1e10" : $"bounded up to Pe = {lost.Brief(3)}";
        var finding = scheme.Traits.BoundedUpToPeclet is { } claim
            ? Finding.Require(
                lost == claim || Math.Abs(lost / claim - 1) <= Precision,
                $"{measured}; claimed: {(double.IsInfinity(claim) ? "always" : claim.Brief())}")
            : Finding.Require(lost >= 1 - Precision, $"{measured}; expected: at least 1");
        return finding with { Headline = double.IsInfinity(lost) ? "every Pe" : $"Pe ≤ {lost.Brief(3)}" };
    }

    private static double LostAt(IScheme scheme)
    {
        bool Bounded(double peclet) =>
            PecletSweeps.Solve(scheme, PecletSweeps.BoundaryDriven(peclet, Cells), Cells)
                is { Minimum: >= -PecletSweeps.RoundOff, Maximum: <= 1 + PecletSweeps.RoundOff };
        double high = Enumerable.Range(-4, 39).Select(power => Math.Min(Math.Pow(2, power), 1e10))
            .FirstOrDefault(peclet => !Bounded(peclet), double.PositiveInfinity);
        double low = high / 2;
        for (int step = 0; step < Bisections && double.IsFinite(high); step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Bounded(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }
}
