using System.Text.Json.Nodes;
using CdrVerify.Core;
using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Outside;
using CdrVerify.Verification.Results;

namespace CdrVerify.Cli.Views;

/// <summary>A checked scheme as text or JSON, and as a report.</summary>
internal static class CheckView
{
    private const int MostExplained = 5;

    /// <param name="isPart">The run is one shard.</param>
    /// <param name="command">The solver, if it is a command that is at hand.</param>
    public static void Publish(
        RunResult run, string? directory, bool json, ResultsCheck? finished = null, bool isPart = false, CommandScheme? command = null)
    {
        var diagnosis = isPart ? Diagnosis.OfPart(run) : Diagnosis.Of(run);
        string[] files = diagnosis.Smallest is { } smallest
            ? SmallestCaseFiles.Write(smallest, directory ?? SmallestCaseFiles.DefaultFolder, command, diagnosis.Lead!.Command)
            : [];
        string[] conclusions = [.. run.Notes, .. diagnosis.Sentences(), .. files];
        if (json)
        {
            PrintJson(run, diagnosis, finished);
            Array.ForEach(files, Output.Note);
        }
        else
        {
            PrintText(run, diagnosis, conclusions);
        }

        if (directory is not null)
        {
            var shown = diagnosis.Lead ?? run.Studies.LastOrDefault(study => study.Finding.Evidence is { Recipe.Dimension: < 3 });
            var picture = shown?.Finding.Figures.LastOrDefault(figure => figure.Title.Contains(shown.Schemes[0], StringComparison.Ordinal));
            var spotlight = shown is null ? null : new Spotlight(shown.Name, picture?.Title);
            ReportView.Write(run with { Notes = [.. conclusions, .. Omissions(run)], Spotlight = spotlight }, directory);
        }
    }

    private static bool IsFeature(Unsupported entry) => entry.Topic.Kind == Ladder.Kind && entry.Topic.Equation.Count == 0;

    private static IEnumerable<string> Omissions(RunResult run)
    {
        string[] features = [.. run.Unsupported.Where(IsFeature).Select(entry => entry.Topic.Title)];
        bool lacksSteps = features.Contains("transient") && run.Schemes[0].Id == CommandScheme.Name;
        return
        [
            .. features.Length == 0 ? [] : (string[])[$"Not checked: {string.Join(", ", features)}."],
            .. lacksSteps ? ["If the solver takes transient problems, put {steps} in the command."] : (string[])[],
            .. run.Unsupported.Where(entry => !IsFeature(entry)).GroupBy(entry => entry.Reason)
                .Select(group => $"Not checked: {group.Count().Text()} case(s), since the scheme {group.Key}."),
        ];
    }

    private static void PrintJson(RunResult run, Diagnosis diagnosis, ResultsCheck? finished)
    {
        var checks = diagnosis.Rungs.Concat(diagnosis.Others).Where(check => check.Verdict != Verdict.Weakness);
        var result = new JsonObject
        {
            ["verdict"] = run.Verdict.Word(),
            ["suspects"] = Words(diagnosis.Suspects.Select(suspect => suspect.Name)),
            ["smallest"] = Words(diagnosis.SmallestFeatures.Names()),
            ["fitted"] = diagnosis.Fitted is { } fit ? new JsonObject { ["term"] = fit.Term.Name, ["factor"] = Output.Number(fit.Factor) } : null,
            ["wiring"] = diagnosis.Wiring is { } wiring ? new JsonObject { ["kind"] = wiring.Kind, ["detail"] = wiring.Explanation } : null,
            ["resolution"] = Output.Number(diagnosis.Resolution),
            ["same_as"] = Words(diagnosis.SameAs),
            ["not_checked"] = Words(run.Unsupported.Where(IsFeature).Select(entry => entry.Topic.Title)),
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

    private static JsonArray Words(IEnumerable<string> words) => new([.. words.Select(word => JsonValue.Create(word))]);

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

    private static void PrintText(RunResult run, Diagnosis diagnosis, string[] conclusions)
    {
        bool single = diagnosis.Rungs.Count == 0 && run.Studies.Count == 1;
        Table[] tables = single ? [.. run.Studies[0].Finding.Tables] : [Overview(run, diagnosis)];
        Array.ForEach(tables, Output.Table);
        bool IsSuspected(StudyResult study) => study == diagnosis.Lead
            || (study.Finding.Verdict.ClosesGate() && diagnosis.Suspects.Any(suspect => suspect.Name == study.Finding.Evidence?.Rung));
        var explained = run.Studies.Where(IsSuspected).OrderBy(study => study != diagnosis.Lead).GroupBy(study => study.Finding.Evidence!.Rung)
            .Select(rung => Check.Of(rung.First().Topic.Title, rung.First().Finding))
            .Concat(diagnosis.Others.Where(check => single || (check.Verdict.ClosesGate() && diagnosis.Suspects.Count == 0)).Take(MostExplained));
        foreach (var check in explained)
        {
            Console.WriteLine($"\n{check.Verdict.Word()}: {check.Name}: {check.Detail}");
        }

        RunView.PrintWeaknesses(run);
        Console.WriteLine();
        Console.WriteLine($"{string.Concat(Omissions(run).Concat(conclusions).Select(line => line + "\n"))}Verdict: {run.Verdict.Word()}");
    }
}
