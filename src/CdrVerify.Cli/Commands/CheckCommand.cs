using System.CommandLine;
using System.Text.Json.Nodes;
using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Reporting;
using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Outside;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private const int MostExplained = 5;

    private static readonly string[] Peers = ["fdm-central", "fvm-upwind", "fem-supg-p2"];

    private readonly CaseOptions caseOptions = new();
    private readonly OutsideSolverOptions outside = new();
    private readonly ReadingOptions reading = new();
    private readonly Option<string> schemeId = new("--scheme") { Description = "A built-in scheme, or one of several in --assembly" };
    private readonly Option<string> assembly = new("--assembly") { Description = "A .NET assembly with an IScheme", HelpName = "DLL" };
    private readonly Option<string[]> results = new("--results") { Description = "Finished fields of CASE", HelpName = "FILE...", AllowMultipleArgumentsPerToken = true };
    private readonly Option<string> like = new("--like") { Description = "Also compare with this built-in scheme and its references", HelpName = "SCHEME" };
    private readonly Option<string> cells = new("--cells") { Description = "The ladder's meshes, in place of its own choice", HelpName = "8,16,32" };
    private readonly Option<string> folder = new("--out") { Description = "Write the report here", HelpName = "DIR" };
    private readonly Option<bool> json = Output.JsonOption();

    public CheckCommand()
        : base("check", "Check one scheme, and say which term is wrong")
    {
        caseOptions.Case.Arity = ArgumentArity.ZeroOrOne;
        this.AddAll([caseOptions.Case, schemeId, assembly, outside.Command, results, .. outside.ForResultsToo, like, cells, .. outside.ForCommandOnly, caseOptions.Settings, folder, json]);
        reading.AddTo(this);
        SetAction(Execute);
    }

    private static void PrintJson(RunResult run, Diagnosis diagnosis, ResultsCheck? finished)
    {
        var result = new JsonObject
        {
            ["verdict"] = run.Verdict.Word(),
            ["suspects"] = new JsonArray([.. diagnosis.Suspects.Select(rung => JsonValue.Create(rung.Name))]),
            ["checks"] = new JsonArray([.. diagnosis.Rungs.Concat(diagnosis.Others).Select(check =>
                new JsonObject { ["name"] = check.Name, ["verdict"] = check.Verdict.Word(), ["detail"] = check.Detail })]),
            ["unsupported"] = new JsonArray([.. run.Unsupported.Select(entry => new JsonObject { ["name"] = entry.Topic.Id, ["reason"] = entry.Reason })]),
        };
        if (finished is not null)
        {
            result["order"] = Output.Number(finished.Order);
        }

        Output.Json(result);
    }

    private static void PrintText(RunResult run, Diagnosis diagnosis)
    {
        var kinds = run.Studies.Where(study => study.Topic.Kind != Ladder.Kind).GroupBy(study => study.Topic.Kind.Id, study => study.Finding.Verdict);
        bool single = diagnosis.Rungs.Count == 0 && run.Studies.Count == 1;
        Table[] tables = single ? [.. run.Studies[0].Finding.Tables] : [new("", ["check", "verdict", diagnosis.Rungs.Count > 0 ? "L2 orders" : "measured"],
        [
            .. (diagnosis.Rungs.Count > 0 ? diagnosis.Rungs : diagnosis.Others).Select(check => (Entry[])[check.Name, check.Verdict.Word(), check.Headline]),
            .. kinds.Select(kind => (Entry[])[$"{kind.Key}/*", kind.Worst().Word(), $"({kind.Count(verdict => verdict == Verdict.Pass).Text()} of {kind.Count().Text()} pass)"]),
        ])];
        Array.ForEach(tables, Output.Table);
        var explained = diagnosis.Rungs.Where(check => diagnosis.Suspects.Any(rung => rung.Name == check.Name))
            .Concat(diagnosis.Others.Where(check => single || (check.Verdict != Verdict.Pass && diagnosis.Suspects.Count == 0)).Take(MostExplained));
        foreach (var check in explained)
        {
            Console.WriteLine($"\n{check.Verdict.Word()}: {check.Name}: {check.Detail}");
        }

        Console.WriteLine();
        foreach (var group in run.Unsupported.GroupBy(entry => entry.Reason))
        {
            Console.WriteLine($"Not checked: {group.Count().Text()} case(s), since the scheme {group.Key}.");
        }

        Console.WriteLine($"{string.Concat(diagnosis.Advice.Select(line => line + "\n"))}Verdict: {run.Verdict.Word()}");
    }

    private int Execute(ParseResult parsed)
    {
        string repeat = string.Join(' ', ["cdrverify", .. parsed.Tokens.Select(token => Shell.Quote(token.Value))]);
        var model = parsed.GetValue(like) is { } id ? SchemeCatalogue.Get(id) : null;
        if (parsed.GetValue(results) is { Length: > 0 } paths)
        {
            parsed.Forbid("--results", [schemeId, assembly, outside.Command, like, cells, .. outside.ForCommandOnly]);
            string name = parsed.GetValue(caseOptions.Case) ?? throw new InputException("--results needs its case first: cdrverify check CASE --results FILE...");
            var finished = new ResultsCheck(caseOptions.Load(parsed, name), paths, reading.Get(parsed))
            {
                ExpectedOrder = outside.Order(parsed),
                CellAverages = outside.CellAverages(parsed),
            };
            return Finish(parsed, finished.Plan(repeat), finished);
        }

        if (parsed.GetValue(caseOptions.Case) is { } stray)
        {
            throw new InputException($"the ladder brings its own cases, so '{stray}' goes only with --results. For one scheme on it, use `cdrverify converge`.");
        }

        var scheme = ChooseScheme(parsed, model);
        using var running = scheme as CommandScheme;
        var ladder = new Ladder(scheme)
        {
            Cells = parsed.GetValue(cells) is { } text ? [.. OutsideSolverOptions.Counts("--cells", text, 100_000).Distinct()] : null,
            Peers = parsed.GetValue(folder) is null ? [] : [.. Peers.Append(model?.Id).OfType<string>().Except([scheme.Id]).Select(SchemeCatalogue.Get)],
        };
        return Finish(parsed, SchemeCheck.Plan(scheme, repeat, ladder, model), null);
    }

    private IScheme ChooseScheme(ParseResult parsed, IScheme? model)
    {
        if (parsed.GetValue(outside.Command) is not null)
        {
            parsed.Forbid("--command", schemeId, assembly, caseOptions.Settings);
            return outside.Scheme(parsed, model, reading.Get(parsed));
        }

        var scheme = parsed.GetValue(assembly) is { } path ? PlugIn.LoadScheme(path, parsed.GetValue(schemeId))
            : parsed.GetValue(schemeId) is { } id ? SchemeCatalogue.Get(id)
            : throw new InputException("say what to check: --scheme S, --assembly DLL, --command TEMPLATE, or CASE --results FILE...");
        parsed.Forbid("a scheme that states its own claims", [caseOptions.Settings, .. outside.ForResultsToo, .. outside.ForCommandOnly]);
        return scheme;
    }

    private int Finish(ParseResult parsed, Plan plan, ResultsCheck? finished)
    {
        string? directory = parsed.GetValue(folder);
        if (directory is not null)
        {
            ReportFolder.Prepare(directory);
        }

        var run = ProgressBar.Run("Checking", plan.Studies.Count, plan.Run);
        var diagnosis = Diagnosis.Of(run);
        if (parsed.GetValue(json))
        {
            PrintJson(run, diagnosis, finished);
        }
        else
        {
            PrintText(run, diagnosis);
        }

        if (directory is not null)
        {
            ReportWriter.Write(run with { Notes = [.. diagnosis.Advice] }, directory);
            Output.Note($"Report: {Path.Combine(directory, "index.html")}");
        }

        return ExitCode.Of(run.Verdict);
    }
}
