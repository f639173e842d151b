using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Runs;
using CdrVerify.Verification.Studies;

namespace CdrVerify.CorpusTests.Faults;

[Category("Slow")]
public class SeededFaultTests
{
    private static IEnumerable<TestCaseData> Faults =>
        FaultCatalogue.All.Select(fault => new TestCaseData(fault.Scheme, fault.Rung).SetName($"fault/{fault.Name}"));

    private static IEnumerable<TestCaseData> CorrectSchemes => SchemeCatalogue.All
        .Where(scheme => !scheme.Traits.HasOwnStudies)
        .Select(scheme => new TestCaseData(scheme).SetName($"ladder/{scheme.Id}"));

    [TestCaseSource(nameof(Faults))]
    public void A_fault_is_caught_and_named(IScheme scheme, string rung)
    {
        var run = rung is null ? SchemeCheck.Plan(scheme, "").Run() : Climb(scheme);
        Assert.That(run.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(
            Diagnosis.Of(run).Suspects.Select(suspect => suspect.Name),
            Is.EqualTo(rung is null ? [] : new[] { rung }),
            string.Join('\n', Diagnosis.Of(run).Rungs.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Detail)));
    }

    [TestCaseSource(nameof(CorrectSchemes))]
    public void A_correct_scheme_is_not_accused(IScheme scheme) =>
        Assert.That(Diagnosis.Of(Climb(scheme)).Rungs.Where(check => check.Verdict != Verdict.Pass), Is.Empty);

    private static RunResult Climb(IScheme scheme)
    {
        var plan = new Plan("", [scheme]);
        new Ladder(scheme).AddTo(plan);
        return plan.Run();
    }
}
