using CdrVerify.Core;
using CdrVerify.Reporting;
using CdrVerify.Verification.Results;

namespace CdrVerify.Cli.Views;

/// <summary>A run as a report, and as text or JSON.</summary>
internal static class RunView
{
    private const int MostListed = 20;

    public static void Publish(RunResult run, string directory, bool json)
    {
        ReportView.Write(run, directory);
        if (json)
        {
            Console.WriteLine(ResultsJson.Serialize(run));
        }
        else
        {
            Summarize(run);
        }
    }

    private static void Summarize(RunResult run)
    {
        Verdict[] verdicts = [Verdict.Pass, Verdict.Fail, Verdict.Inconclusive];
        Entry[] Row(string title, IEnumerable<StudyResult> results) =>
            [title, .. verdicts.Select(verdict => (Entry)results.Count(result => result.Finding.Verdict == verdict))];
        Output.Table(new("", ["studies", "pass", "fail", "inconclusive"],
            [.. run.Studies.GroupBy(study => study.Topic.Kind.Title).Select(kind => Row(kind.Key, kind)), Row("All", run.Studies)]));
        StudyResult[] open = [.. run.Studies.Where(study => study.Finding.Verdict != Verdict.Pass).OrderByDescending(study => study.Finding.Verdict)];
        foreach (var study in open.Take(MostListed))
        {
            Console.WriteLine($"\n{study.Finding.Verdict.Word()}: {study.Name}: {study.Finding.Detail}\nagain: {study.Command}");
        }

        if (open.Length > MostListed)
        {
            Console.WriteLine($"\nThe report lists {(open.Length - MostListed).Text()} more.");
        }

        foreach (var gap in run.Unsupported.Where(gap => gap.BrokeDown))
        {
            Console.WriteLine($"\nno verdict: {gap.Scheme} on {gap.Topic.Id}: {gap.Reason}");
        }

        foreach (var change in (run.Changes ?? []).OrderByDescending(change => change.IsRegression).Take(MostListed))
        {
            Console.WriteLine($"{(change.IsRegression ? "regression" : "changed")}: {change.Name}: {change.Description}");
        }

        Console.WriteLine($"\nVerdict: {run.Verdict.Word()}{string.Concat(run.Notes.Select(note => "\n" + note))}");
    }
}
