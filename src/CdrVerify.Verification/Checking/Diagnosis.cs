using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Checking;

internal sealed record Check(string Name, Verdict Verdict, string Detail, string Headline);

/// <summary>A checked scheme's results, with each rung's cases gathered into one check.</summary>
/// <param name="Suspects">The rungs that did not pass although their prerequisites did.</param>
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
                var all = Finding.All([.. cases.Select(study => study.Finding with { Detail = $"{study.Topic.Title}: {study.Finding.Detail}" })]);
                rungs.Add(new(rung.Name, all.Verdict, all.Detail, string.Join(", ", cases.Select(study => study.Finding.Headline))));
            }
        }

        bool Open(string name) => rungs.Any(check => check.Name == name && check.Verdict != Verdict.Pass);
        return new(
            rungs,
            [.. onLadder[false].Select(study => new Check(study.Name, study.Finding.Verdict, study.Finding.Detail, study.Finding.Headline))],
            [.. Rung.All.Where(rung => Open(rung.Name) && !rung.Prerequisites.Any(Open))]);
    }

    public IEnumerable<string> Advice => Suspects.Select(rung => $"Suspect: {rung.Name}. Look at {rung.Advice}.");
}
