using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.Properties;

/// <summary>How much of the outflow value reaches the upstream half of the domain.</summary>
internal static class Transportiveness
{
    public const string Criterion =
        "On 21 cells, the influence of the outflow value is the largest |u| in the upstream half. At Pe = 1e4 it is below 1e-3 for a "
        + "transportive scheme, and above 0.1 for one that is not, which is a weakness.";

    private const int Cells = 21;
    private const double Negligible = 1e-3, Plain = 0.1;

    private static readonly double[] Peclets = [0.01, 0.1, 0.5, 2, 10, 100, 1e3, 1e4];

    public static Finding Investigate(IScheme scheme)
    {
        double[] influence = [.. Peclets.Select(peclet => PecletSweeps.Solve(scheme, PecletSweeps.BoundaryDriven(peclet, Cells), Cells))
            .Select(solution => solution.Values.Where((_, node) => solution.Points[node].X <= 0.5).Max(Math.Abs))];
        bool claimed = scheme.Traits.Transportive == true;
        var curve = new Series(scheme.Id, Peclets, [.. influence.Select(value => Math.Max(value, 1e-16))]);
        Finding[] weakness = claimed ? [] : [Finding.Weakness(influence[^1], $"carries {influence[^1].Brief(2)} of the outflow value upstream")];
        var asClaimed = Finding.Require(
            claimed ? influence[^1] <= Negligible : influence[^1] >= Plain,
            $"influence {influence[^1].Scientific(2)} at Pe = 1e4; the scheme claims {(claimed ? "to be" : "not to be")} transportive");
        return asClaimed.And(weakness) with
        {
            Headline = $"{(influence[^1] <= Negligible ? "yes" : "no")}, influence {(influence[^1] <= 1e-16 ? 0 : influence[^1]).Brief(1)}",
            Figures = [Pictures.LogLog($"{scheme.Traits.ComparisonGroup}: influence of the outflow value", "Pe", "influence (floor 1e-16)", curve)],
        };
    }
}
