using CdrVerify.Verification.Results;

namespace CdrVerify.UnitTests.Verification;

public class RecommendationTests
{
    [Test]
    public void The_cheapest_scheme_that_met_both_goals_is_chosen() => Assert.That(
        Recommend(("inexact", 1, 0.02, 0, Verdict.Pass), ("unbounded", 2, 0, 0.02, Verdict.Pass), ("failed", 3, 0, 0, Verdict.Fail),
            ("dear", 9, 0, 0, Verdict.Pass), ("right", 4, 0.009, 0.009, Verdict.Pass)),
        Does.StartWith("Recommendation for own: right on"));

    [Test]
    public void Without_one_the_nearest_bounded_scheme_is_named() => Assert.That(
        Recommend(
            ("inexact", 1, 0.05, 0, Verdict.Pass), ("unbounded", 2, 0.02, 0.1, Verdict.Pass), ("lost", 1, double.NaN, double.NaN, Verdict.Pass)),
        Does.StartWith("No recommendation").And.Contain("nearest is inexact"));

    private static string Recommend(params (string Id, double Cost, double Error, double Excursion, Verdict Verdict)[] schemes) =>
        Candidate.Recommendations(schemes.Select(scheme => new StudyResult(
            scheme.Id,
            new Topic(new("cases", "", ""), "own", "", [], ""),
            [scheme.Id],
            "",
            new Finding(scheme.Verdict, "") { Candidate = new(scheme.Id, "8", 9, scheme.Cost, scheme.Error, scheme.Excursion, 0.01) }))).Single();
}
