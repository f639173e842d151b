using CdrVerify.Core.Problems;
using CdrVerify.Verification.Checking.Explaining;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Checking;

internal sealed record Check(string Name, Verdict Verdict, string Detail, string Headline, bool LacksSolution = false, Cause? Cause = null)
{
    public static Check Of(string name, Finding finding) => new(name, finding.Verdict, finding.Detail, finding.Headline, Cause: finding.Cause);
}

/// <param name="Dimensions">Those in which it did not pass, if there are others in which it did.</param>
internal sealed record Suspect(Rung Rung, IReadOnlyList<int> Dimensions, bool LacksSolution = false)
{
    public string Name => Rung.Name;
}

/// <summary>A checked scheme's results, with each rung's cases gathered into one check, and what follows from them.</summary>
internal sealed record Diagnosis(IReadOnlyList<Check> Rungs, IReadOnlyList<Check> Others)
{
    /// <summary>The rungs that did not pass although those they build on did; and `precision`, where a floor left no verdict.</summary>
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    /// <summary>The first case of the first suspect.</summary>
    public StudyResult? Lead { get; init; }

    public WiringMistake? Wiring { get; init; }

    public SmallestCase? Smallest => Lead?.Finding.Evidence?.Smallest;

    /// <summary>Those of the smallest failing case, beyond the first rung's.</summary>
    public FeatureSet SmallestFeatures => Smallest is null ? default : Smallest.Recipe.Features - Lead!.Finding.Evidence!.First - Feature.Steady;

    public FittedTerm? Fitted { get; init; }

    /// <summary>On a pass, the relative error in a coefficient that would have been seen.</summary>
    public double? Resolution { get; init; }

    public IReadOnlyList<string> SameAs { get; init; } = [];

    /// <summary>The results alone. One shard does not hold all that a rung builds on, so it can conclude nothing.</summary>
    public static Diagnosis OfPart(RunResult run) => new(
        [.. OnLadder(run).GroupBy(study => study.Finding.Evidence!.Rung).Select(rung => Gathered(rung.Key, [.. rung]))],
        [.. run.Studies.Except(OnLadder(run)).Select(study => Check.Of(study.Name, study.Finding))]);

    public static Diagnosis Of(RunResult run)
    {
        StudyResult[] cases = OnLadder(run);
        StudyResult[] accused = Accusation.Of(cases);
        var diagnosis = OfPart(run) with
        {
            Lead = accused.FirstOrDefault() ?? Array.Find(cases, study => study.Finding.Cause == Cause.Precision),
            SameAs = [.. cases.SelectMany(study => study.Finding.Evidence!.SameAs)],
        };
        Suspect[] suspects = [.. accused.GroupBy(study => study.Finding.Evidence!.Rung).Select(rung => SuspectOf(rung.Key, [.. rung], cases))];
        bool isImprecise = run.Studies.Any(study => study.Finding.Cause == Cause.Precision && !Accusation.IsHidden(study, accused));
        Suspect precision = new(Rung.Precision, []);
        Response[] responses = [.. cases.Select(study => study.Finding.Evidence!).Where(Response.IsKnownFor).Select(known => new Response(known))];
        var wiring = WiringOf(diagnosis.Lead, cases);

        // Where the first rung passed, a symmetric case can make a wrong term look like wiring. The fit has every case to tell them apart.
        bool isWiring = wiring is { IsAmbiguous: false } && (wiring.Kind == WiringMistake.Digits || diagnosis.Lead!.Finding.Evidence!.Added.IsEmpty);
        var fitted = !isWiring && suspects is [{ LacksSolution: false } first, ..] ? new TermFit(responses).Best(first.Rung) : null;
        if (wiring is not null && fitted is null)
        {
            bool isPrecision = wiring.Kind == WiringMistake.Digits || suspects.Length == 0;
            return diagnosis with { Wiring = wiring, Suspects = isPrecision ? [precision] : suspects[..1] };
        }

        // One term that explains every case is the one fault, though its own rung may have been too coarse to convict.
        var ofTerm = Array.Find(suspects, suspect => suspect.Rung.Adds == fitted?.Term.Rung);
        return diagnosis with
        {
            Suspects = fitted is not null && ofTerm is not null ? [ofTerm] : [.. suspects, .. isImprecise ? [precision] : (Suspect[])[]],
            Fitted = fitted,
            Resolution = run.Verdict == Verdict.Pass ? ResolvingPower.Of(responses) : null,
        };
    }

    private static StudyResult[] OnLadder(RunResult run) => [.. run.Studies.Where(study => study.Finding.Evidence is not null)];

    private static WiringMistake? WiringOf(StudyResult? lead, StudyResult[] cases)
    {
        var wiring = lead?.Finding.Evidence!.Wiring;
        bool Agrees(Finding finding) => finding.Evidence!.Recipe.LacksClosedForm || finding.Evidence.Wiring?.Kind == WiringMistake.FinalTime;
        var stalled = cases.Select(study => study.Finding).Where(finding => finding.Cause == Cause.Stalled);
        return wiring is { IsAmbiguous: true } && !stalled.All(Agrees) ? null : wiring;
    }

    private static Check Gathered(string name, StudyResult[] cases)
    {
        // A solver that breaks down says much the same each time.
        var unsolved = Array.Find(cases, study => study.Finding.LacksSolution);
        var told = cases.Where(study => !study.Finding.LacksSolution || study == unsolved);
        var all = Finding.All([.. told.Select(study => study.Finding with { Detail = $"{study.Topic.Title}: {study.Finding.Detail}" })]);
        var verdict = cases.Select(study => study.Finding.Verdict).Worst();
        string headline = string.Join(", ", cases.Select(study => study.Finding.Headline).Distinct());
        return new(name, verdict, all.Detail, headline, unsolved is not null, all.Cause);
    }

    private static Suspect SuspectOf(string rung, StudyResult[] accused, StudyResult[] cases)
    {
        static int Dimension(StudyResult study) => study.Finding.Evidence!.Recipe.Dimension;
        var byDimension = cases.Where(study => study.Finding.Evidence!.Rung == rung).GroupBy(Dimension).ToArray();
        int[] open = [.. byDimension.Where(group => group.Any(study => study.Finding.Verdict != Verdict.Pass)).Select(group => group.Key)];
        return new(Rung.Named(rung), open.Length < byDimension.Length ? open : [], accused[0].Finding.LacksSolution);
    }
}
