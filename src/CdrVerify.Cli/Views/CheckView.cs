using System.Text.Json.Nodes;
using CdrVerify.Core;
using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Outside;
using CdrVerify.Verification.Results;

namespace CdrVerify.Cli.Views;

/// <summary>A checked scheme as text or JSON, and as a report.</summary>
internal static class CheckView
{
    private const int MostExplained = 5;

    /// <param name="partial">One shard does not hold every prerequisite, so it can name no suspect.</param>
    public static void Publish(RunResult run, string? directory, bool json, ResultsCheck? finished = null, bool partial = false)
    {
        var diagnosis = partial ? Diagnosis.Of(run) with { Suspects = [] } : Diagnosis.Of(run);
        if (json)
        {
            PrintJson(run, diagnosis, finished);
        }
        else
        {
            PrintText(run, diagnosis);
        }

        if (directory is not null)
        {
            ReportView.Write(run with { Notes = [.. run.Notes, .. diagnosis.Advice] }, directory);
        }
    }

    private static void PrintJson(RunResult run, Diagnosis diagnosis, ResultsCheck? finished)
    {
        var checks = diagnosis.Rungs.Concat(diagnosis.Others).Where(check => check.Verdict != Verdict.Weakness);
        var result = new JsonObject
        {
            ["verdict"] = run.Verdict.Word(),
            ["suspects"] = new JsonArray([.. diagnosis.Suspects.Select(rung => JsonValue.Create(rung.Name))]),
            ["checks"] = new JsonArray([.. checks.Select(check => new JsonObject
            {
                ["name"] = check.Name,
                ["verdict"] = check.Verdict.Word(),
                ["cause"] = check.Cause?.Word(),
                ["detail"] = check.Detail,
            })]),
            ["weaknesses"] = new JsonArray([.. run.Weaknesses.Select(study =>
                new JsonObject { ["name"] = study.Name, ["size"] = Output.Number(study.Finding.Size), ["detail"] = study.Finding.Detail })]),
            ["unsupported"] = new JsonArray([.. run.Unsupported.Select(entry =>
                new JsonObject { ["name"] = entry.Topic.Id, ["reason"] = entry.Reason })]),
        };
        if (finished is not null)
        {
            result["order"] = Output.Number(finished.Order);
        }

        Output.Json(result);
    }

    /// <summary>A row for each rung, and one for each other kind of study.</summary>
    private static Table Overview(RunResult run, Diagnosis diagnosis)
    {
        var (checks, measure) = diagnosis.Rungs.Count > 0 ? (diagnosis.Rungs, "L2 orders") : (diagnosis.Others, "measured");
        var kinds = run.Studies.Where(study => study.Topic.Kind != Ladder.Kind).GroupBy(study => study.Topic.Kind.Id, study => study.Finding.Verdict);
        static Entry[] OfCheck(Check check) => [check.Name, check.Verdict.Word(), check.Headline];
        static Entry[] OfKind(IGrouping<string, Verdict> kind) =>
            [$"{kind.Key}/*", kind.Worst().Word(), $"({kind.Count(verdict => verdict == Verdict.Pass).Text()} of {kind.Count().Text()} pass)"];
        return new("", ["check", "verdict", measure], [.. checks.Select(OfCheck), .. kinds.Select(OfKind)]);
    }

    private static void PrintText(RunResult run, Diagnosis diagnosis)
    {
        bool single = diagnosis.Rungs.Count == 0 && run.Studies.Count == 1;
        Table[] tables = single ? [.. run.Studies[0].Finding.Tables] : [Overview(run, diagnosis)];
        Array.ForEach(tables, Output.Table);
        var explained = diagnosis.Rungs.Where(check => diagnosis.Suspects.Any(rung => rung.Name == check.Name))
            .Concat(diagnosis.Rungs.Where(check => check.Cause == Cause.Precision).Take(1))
            .Concat(diagnosis.Others.Where(check => single || (check.Verdict.ClosesGate() && diagnosis.Suspects.Count == 0)).Take(MostExplained));
        foreach (var check in explained)
        {
            Console.WriteLine($"\n{check.Verdict.Word()}: {check.Name}: {check.Detail}");
        }

        RunView.PrintWeaknesses(run);
        Console.WriteLine();
        foreach (var group in run.Unsupported.GroupBy(entry => entry.Reason))
        {
            bool lacksSteps = group.First().Scheme == CommandScheme.Name && group.Key.Contains("transient", StringComparison.Ordinal);
            string remedy = lacksSteps ? " If it does, put {steps} in the command." : "";
            Console.WriteLine($"Not checked: {group.Count().Text()} case(s), since the scheme {group.Key}.{remedy}");
        }

        Console.WriteLine($"{string.Concat(run.Notes.Concat(diagnosis.Advice).Select(line => line + "\n"))}Verdict: {run.Verdict.Word()}");
    }
}
