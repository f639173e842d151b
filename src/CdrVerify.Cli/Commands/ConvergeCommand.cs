using System.CommandLine;
using System.Text.Json.Nodes;
using CdrVerify.Cli.Views;
using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Corpus.ShockTubes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Cli.Commands;

internal sealed class ConvergeCommand : Command
{
    private readonly CaseOptions caseOptions = new();
    private readonly MeshOptions mesh = new("The meshes; three or more give a verdict [default: as many as it takes]", "8,16,32");
    private readonly Option<string[]> schemes = new("--scheme") { Description = "The scheme's id; takes globs and may be repeated", Required = true };
    private readonly Option<bool> json = Output.JsonOption();

    public ConvergeCommand()
        : base("converge", "Measure the errors and observed orders on a case with an exact solution")
    {
        this.AddAll(caseOptions.Case, schemes, caseOptions.Settings, json);
        mesh.AddTo(this);
        SetAction(Execute);
    }

    private static JsonObject ToJson(Convergence study, Finding finding) => new()
    {
        ["scheme"] = study.Scheme.Id,
        ["verdict"] = finding.Verdict.Word(),
        ["detail"] = finding.Detail,
        ["levels"] = new JsonArray([.. study.Levels.Select(level => new JsonObject
        {
            ["cells"] = study.Problem.Domain.Mesh is { } file ? file.CellCount * Math.Pow(level.Resolution.CellsAlong(0), file.Dimension) : level.Resolution.CellsAlong(0),
            ["cells_per_axis"] = study.Problem.Domain.Mesh is not null
                ? null
                : new JsonArray([.. Enumerable.Range(0, study.Problem.Dimension).Select(axis => JsonValue.Create(level.Resolution.CellsAlong(axis)))]),
            ["h"] = level.H,
            ["nodes"] = level.Nodes,
            ["steps"] = study.Problem.Time is null ? null : level.Resolution.Steps,
            ["errors"] = Output.PerNorm(norm => level.Errors[norm]),
        })]),
        ["orders"] = Output.PerNorm(norm => study.Order(norm).Number),
    };

    private int Execute(ParseResult parsed)
    {
        var chosen = SchemeCatalogue.Matching(parsed.GetRequiredValue(schemes));
        var problem = caseOptions.Load(parsed);
        if (problem.Flow is not null)
        {
            return Print(parsed, problem, ConvergeTube(parsed, problem, chosen));
        }

        if (problem.Exact is null)
        {
            string given = parsed.GetRequiredValue(caseOptions.Case);
            throw new InputException(
                $"{given} has no exact solution to measure errors against. Add `exact` under [equation], "
                + $"or compare the schemes with each other: cdrverify run {Shell.Quote(given)}");
        }

        var work = Supported(chosen, problem).Select(scheme => (Scheme: scheme, Levels: Levels(parsed, problem, scheme))).ToArray();
        bool levelsAreOpen = !mesh.NamesLevels(parsed);
        var studies = ProgressBar.Run("Solving", work.Sum(entry => entry.Levels.Length), step => work.Select(entry =>
            Convergence.Measure(problem, entry.Scheme, entry.Levels, solution =>
            {
                step();
                return solution.Errors(problem.Exact);
            }))
            .Select(study => levelsAreOpen ? study.RefinedAsNeeded() : study).ToArray());
        Finding[] findings = [.. studies.Select(study => study.JudgeAllowingForLayers())];
        return Print(parsed, problem, [.. studies.Zip(findings, (study, finding) => new Measured(study.Scheme.Id, finding, study.Table(), ToJson(study, finding)))]);
    }

    private Measured[] ConvergeTube(ParseResult parsed, Problem problem, IReadOnlyList<IScheme> chosen)
    {
        var work = Supported(chosen, problem).Select(scheme => (Scheme: scheme, Levels: Levels(parsed, problem, scheme))).ToArray();
        return ProgressBar.Run("Solving", work.Length, step => work.Select(entry =>
        {
            var study = GasConvergence.Measure(problem, entry.Scheme, entry.Levels);
            study = mesh.NamesLevels(parsed) ? study : study.RefinedAsNeeded();
            var finding = study.Judge();
            step();
            return new Measured(entry.Scheme.Id, finding, study.Table(), ShockTubeView.ToJson(study, finding));
        }).ToArray());
    }

    private int Print(ParseResult parsed, Problem problem, Measured[] studies)
    {
        var verdict = studies.Select(study => study.Finding.Verdict).Worst();
        if (parsed.GetValue(json))
        {
            JsonObject[] results = [.. studies.Select(study => study.Json)];
            Output.Json(results is [var only] ? only : new JsonObject { ["verdict"] = verdict.Word(), ["schemes"] = new JsonArray(results) });
            return ExitCode.Of(verdict);
        }

        Output.Table(studies[0].Table with { Rows = [.. studies.SelectMany(study => study.Table.Rows)] });
        foreach (var (scheme, finding, _, _) in studies)
        {
            Console.WriteLine($"\n{finding.Verdict.Word()}: {scheme} on {problem.Name}: {finding.Detail}");
        }

        return ExitCode.Of(verdict);
    }

    /// <summary>A glob may match schemes that cannot take the case. If none can, the first one's refusal is the error.</summary>
    private static IEnumerable<IScheme> Supported(IReadOnlyList<IScheme> chosen, Problem problem)
    {
        var byRefusal = chosen.ToLookup(scheme => scheme.Traits.Refusal(problem, new Resolution(1)) ?? (scheme.Traits.Order == 0 ? "has no order in h" : null));
        if (!byRefusal[null].Any())
        {
            return chosen;
        }

        foreach (var group in byRefusal.Where(group => group.Key is not null))
        {
            Output.Note($"Left out: {string.Join(", ", group.Select(scheme => scheme.Id))} ({group.Key})");
        }

        return byRefusal[null];
    }

    private Resolution[] Levels(ParseResult parsed, Problem problem, IScheme scheme)
    {
        if (scheme.Traits.Order == 0)
        {
            throw new InputException($"{scheme.Id} has no mesh, and so no order in h. For its error, use `cdrverify solve` or `cdrverify run`.");
        }

        var levels = mesh.Resolutions(parsed, problem, problem.Flow is null ? StandardLevels.For(scheme, problem) : [.. GasConvergence.StandardLevels]);
        Array.ForEach(levels, level => Solvability.RequireSupport(scheme, problem, level.AsGrid(problem.Domain)));
        return levels.DistinctBy(level => level.MeshSize(problem.Domain)).Count() == levels.Length
            || (problem.Time is not null && levels.DistinctBy(level => level.MeshSize(problem.Domain)).Count() == 1 && levels.Distinct().Count() == levels.Length)
            ? levels
            : throw new InputException("--cells lists two meshes of the same size. Give each size once, as in 8,16,32.");
    }

    private sealed record Measured(string Scheme, Finding Finding, Table Table, JsonObject Json);
}
