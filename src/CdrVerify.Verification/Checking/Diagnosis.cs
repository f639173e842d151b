using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Checking;

internal sealed record Check(string Name, Verdict Verdict, string Detail, string Headline, bool LacksSolution = false, Cause? Cause = null)
{
    public static Check Of(string name, Finding finding) => new(name, finding.Verdict, finding.Detail, finding.Headline, Cause: finding.Cause);
}

/// <summary>A checked scheme's results, with each rung's cases gathered into one check.</summary>
/// <param name="Suspects">The rungs that did not pass although their prerequisites did; and `precision`, where a floor left no verdict.</param>
internal sealed record Diagnosis(IReadOnlyList<Check> Rungs, IReadOnlyList<Check> Others, IReadOnlyList<Rung> Suspects)
{
    public static Diagnosis Of(RunResult run)
    {
        var onLadder = run.Studies.ToLookup(study => study.Topic.Kind == Ladder.Kind);
        var rungs = new List<Check>();
        foreach (var rung in Rung.All)
        {
            StudyResult[] cases = [.. onLadder[true].Where(study => rung.Owns(study.Topic.Id))];
            if (cases.Length > 0)
            {
                // A solver that breaks down says much the same each time.
                var unsolved = Array.Find(cases, study => study.Finding.LacksSolution);
                var told = cases.Where(study => !study.Finding.LacksSolution || study == unsolved);
                var all = Finding.All([.. told.Select(study => study.Finding with { Detail = $"{study.Topic.Title}: {study.Finding.Detail}" })]);
                var verdict = cases.Select(study => study.Finding.Verdict).Worst();
                string headline = string.Join(", ", cases.Select(study => study.Finding.Headline));
                rungs.Add(new(rung.Name, verdict, all.Detail, headline, unsolved is not null, all.Cause));
            }
        }

        Check[] others = [.. onLadder[false].Select(study => Check.Of(study.Name, study.Finding))];

        // A floor that leaves no verdict says nothing against a term.
        bool Open(string name) => rungs.Any(check => check.Name == name && check.Verdict != Verdict.Pass && check.Cause != Cause.Precision);
        bool isImprecise = rungs.Concat(others).Any(check => check.Cause == Cause.Precision);
        return new(
            rungs,
            others,
            [.. Rung.All.Where(rung => Open(rung.Name) && !rung.Prerequisites.Any(Open)), .. isImprecise ? [Rung.Precision] : (Rung[])[]]);
    }

    public IEnumerable<string> Advice => Suspects.Select(rung => (rung.Name, LacksSolution(rung)) switch
    {
        (Rung.First, true) => "The solver gave no solution on the first rung, so no term was checked. Mend the cause that is given for it.",
        (_, true) => $"Suspect: {rung.Name}. The solver gave no solution there; mend the cause that is given for it.",
        _ => $"Suspect: {rung.Name}. Look at {rung.Advice}.",
    });

    private bool LacksSolution(Rung rung) => Rungs.Any(check => check.Name == rung.Name && check.LacksSolution);
}
