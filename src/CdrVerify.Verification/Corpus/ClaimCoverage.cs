using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>Nothing untested passes: a claim for which a plan has no quick study is inconclusive.</summary>
internal static class ClaimCoverage
{
    private static readonly Topic Topic = new(
        new("claims", "Claims", "Claims that no study could test."),
        "untested",
        "Untested claims",
        [],
        "Each claim in a scheme's traits has a study, in each dimension that the scheme declares.");

    public static Plan AddTo(Plan plan)
    {
        foreach (var scheme in plan.Schemes.Where(scheme => !scheme.Traits.HasOwnStudies))
        {
            var tested = plan.Studies.Where(study => !study.IsLong && study.Schemes.Contains(scheme.Id)).SelectMany(study => study.Tests).ToHashSet();
            string[] untested = [.. Declared(scheme.Traits).Where(claim => !tested.Contains(claim)).Select(Describe)];
            if (untested.Length > 0)
            {
                var finding = new Finding(
                    Verdict.Inconclusive,
                    $"no study tests {string.Join(", ", untested)}, since the scheme takes none of their cases. Take them, or withdraw the claim")
                {
                    Cause = Cause.Untested,
                    Headline = "untested",
                };
                plan.Add(Topic, scheme.Id, [scheme.Id], () => finding);
            }
        }

        return plan;
    }

    private static IEnumerable<(Claim Claim, int Dimension)> Declared(SchemeTraits traits)
    {
        (Claim Claim, bool IsMade)[] inEachDimension =
        [
            (Claim.Order, true),
            (Claim.ConvectiveOrder, traits.ConvectiveOrder is not null),
            (Claim.Transient, traits.Transient),
            (Claim.ExactDegree, traits.ExactDegree is not null),
        ];
        (Claim Claim, bool IsMade)[] inOneDimension =
        [
            (Claim.BoundedUpToPeclet, traits.BoundedUpToPeclet is not null),
            (Claim.Conservative, traits.Conservative),
            (Claim.Transportive, traits.Transportive is not null),
            (Claim.NodallyExact, traits.NodallyExact),
        ];
        return inEachDimension.Where(entry => entry.IsMade).SelectMany(entry => traits.Dimensions.Select(dimension => (entry.Claim, dimension)))
            .Concat(inOneDimension.Where(entry => entry.IsMade).Select(entry => (entry.Claim, 1)));
    }

    private static string Describe((Claim Claim, int Dimension) entry) => $"{entry.Claim} in {entry.Dimension.Text()}D";
}
