using System.CommandLine;
using CdrVerify.Cli.Options;
using CdrVerify.Cli.Views;
using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Checking;
using CdrVerify.Verification.Outside;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Runs;

namespace CdrVerify.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private const int MostCells = 100_000;

    private static readonly string[] Peers = ["fdm-central", "fvm-upwind", "fem-supg-p2"];

    private readonly CaseOptions caseOptions = new();
    private readonly OutsideSolverOptions outside = new();
    private readonly Distribution distribution = new();
    private readonly ReadingOptions reading = new();
    private readonly Option<string> schemeId = new("--scheme") { Description = "A built-in scheme, or one of several in --assembly" };
    private readonly Option<string> assembly = new("--assembly") { Description = "A .NET assembly with an IScheme", HelpName = "DLL" };

    private readonly Option<string[]> results = new("--results")
    {
        Description = "Finished fields of CASE",
        HelpName = "FILE...",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> like = new("--like")
    {
        Description = "Also compare with this built-in scheme and its references",
        HelpName = "SCHEME",
    };

    private readonly Option<string> cells = new("--cells") { Description = "The ladder's meshes, in place of its own choice", HelpName = "8,16,32" };
    private readonly Option<int?> seed = new("--seed") { Description = "Gives the ladder's cases other numbers [default: 0]" };
    private readonly Option<string> folder = new("--out") { Description = "Write the report here", HelpName = "DIR" };
    private readonly Option<bool> json = Output.JsonOption();

    public CheckCommand()
        : base("check", "Check one scheme, and say which term is wrong")
    {
        caseOptions.Case.Arity = ArgumentArity.ZeroOrOne;
        this.AddAll([caseOptions.Case, schemeId, assembly, outside.Command, results, .. outside.ForResultsToo, like, cells, seed]);
        this.AddAll([.. outside.ForCommandOnly, caseOptions.Settings, .. distribution.Options, folder, json]);
        reading.AddTo(this);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var inputs = new CheckInputs(parsed, outside.Command);
        var model = parsed.GetValue(like) is { } id ? SchemeCatalogue.Get(id) : null;
        if (parsed.GetValue(results) is { Length: > 0 } paths)
        {
            parsed.Forbid("--results", [schemeId, assembly, outside.Command, like, cells, seed, .. outside.ForCommandOnly, .. distribution.Options]);
            string name = parsed.GetValue(caseOptions.Case)
                ?? throw new InputException("--results needs its case first: cdrverify check CASE --results FILE...");
            var finished = new ResultsCheck(caseOptions.Load(parsed, name), paths, reading.Get(parsed))
            {
                ExpectedOrder = outside.Order(parsed),
                CellAverages = outside.CellAverages(parsed),
            };
            return Finish(parsed, finished.Plan(inputs.Repeat).Run(), finished);
        }

        if (parsed.GetValue(caseOptions.Case) is { } stray)
        {
            throw new InputException(
                $"the ladder brings its own cases, so '{stray}' goes only with --results. For one scheme on it, use `cdrverify converge`.");
        }

        var scheme = ChooseScheme(parsed, model);
        using var running = scheme as CommandScheme;
        var ladder = new Ladder(scheme)
        {
            Seed = parsed.GetValue(seed) ?? 0,
            Cells = parsed.Counts(cells, MostCells)?.Distinct().ToArray(),
            Peers = parsed.GetValue(folder) is null
                ? []
                : [.. Peers.Append(model?.Id).OfType<string>().Except([scheme.Id]).Select(SchemeCatalogue.Get)],
        };

        string? directory = parsed.GetValue(folder);
        var plan = SchemeCheck.Plan(scheme, inputs.Repeat, ladder, model, directory is null ? "" : inputs.Named(running?.Template));
        return Finish(parsed, distribution.Run(parsed, plan, directory, directory is null ? "" : inputs.Surroundings), null, running);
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

    private int Finish(ParseResult parsed, RunResult run, ResultsCheck? finished, CommandScheme? command = null)
    {
        bool isPart = parsed.GetValue(distribution.Shard) is not null;
        CheckView.Publish(run, parsed.GetValue(folder), parsed.GetValue(json), finished, isPart, command);
        return distribution.ExitCodeOf(parsed, run);
    }
}
