using System.CommandLine;
using System.Text.Json.Nodes;
using CdrVerify.Cli.Views;
using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Formats;
using CdrVerify.Formats.Fields;
using CdrVerify.Reporting;
using CdrVerify.Verification.Corpus.ShockTubes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private static readonly string[] Extensions = [".csv", ".vtu", ".pvd", ".png", ".svg"];

    private readonly CaseOptions caseOptions = new();
    private readonly MeshOptions mesh = new("Cells along each axis [default: 20; a shock tube: 100]", "N[xM]");
    private readonly Option<string> schemeId = new("--scheme") { Description = "The scheme's id", Required = true };
    private readonly Option<string[]> files = new("--out") { Description = "Write the field as .csv, .vtu, .png or .svg, or every step as .pvd; may be repeated", HelpName = "FILE" };
    private readonly Option<bool> surface = new("--surface") { Description = "Draw a 2D field as a surface, not as contours" };
    private readonly Option<bool> json = Output.JsonOption();

    public SolveCommand()
        : base("solve", "Solve one case with one scheme")
    {
        this.AddAll(caseOptions.Case, schemeId, caseOptions.Settings, files, surface, json);
        mesh.AddTo(this);
        SetAction(Execute);
    }

    private static void PrintJson(IScheme scheme, Solution solution, ErrorNorms? errors)
    {
        var result = new JsonObject { ["scheme"] = scheme.Id, ["nodes"] = solution.Values.Count, ["min"] = solution.Minimum, ["max"] = solution.Maximum };
        if (errors is not null)
        {
            result["errors"] = Output.PerNorm(norm => errors[norm]);
        }

        Output.Json(result);
    }

    private int Execute(ParseResult parsed)
    {
        var scheme = SchemeCatalogue.Get(parsed.GetRequiredValue(schemeId));
        var problem = caseOptions.Load(parsed);
        string[] paths = parsed.GetValue(files) ?? [];
        if (paths.FirstOrDefault(path => !Extensions.Contains(Path.GetExtension(path).ToLowerInvariant())) is { } unknown)
        {
            throw new InputException($"--out {unknown}: unknown kind of file. End its name in {string.Join(", ", Extensions)}.");
        }

        if (mesh.Resolutions(parsed, problem, new Resolution(problem.Flow is null ? 20 : 100)) is not [var resolution])
        {
            throw new InputException("--cells and --steps take one value here, as in 20 or 40x10. For several, use `cdrverify converge`.");
        }

        using var series = paths.FirstOrDefault(path => path.EndsWith(".pvd", StringComparison.OrdinalIgnoreCase)) is { } collection ? new TimeSeriesWriter(collection) : null;
        var solution = scheme.Solve(problem, resolution with { OnStep = series is null ? null : series.Add });
        var errors = problem.Exact is { } exact ? solution.Errors(exact) : null;
        var tube = problem.Flow is null ? null : new GasRun(problem, scheme, resolution, solution);
        foreach (string path in paths)
        {
            switch (Path.GetExtension(path).ToLowerInvariant())
            {
                case ".csv":
                    AtomicFile.WriteText(path, writer => FieldCsv.Write(writer, solution));
                    break;
                case ".vtu":
                    AtomicFile.WriteText(path, writer => VtuWriter.Write(writer, solution));
                    break;
                case ".pvd":
                    series?.Finish(solution);
                    break;
                default:
                    string title = $"{problem.Title ?? problem.Name}: {scheme.Id}";
                    var view = parsed.GetValue(surface) ? FieldView.Surface : FieldView.Contours;
                    FigureRenderer.Save(tube is null ? Pictures.Of(solution, problem, title, scheme.Id, view) : new StackFigure(title, tube.Profiles()), path);
                    break;
            }

            Output.Note($"Wrote {path}");
        }

        if (tube is not null)
        {
            ShockTubeView.Print(tube, parsed.GetValue(json));
            return ExitCode.Success;
        }

        if (parsed.GetValue(json))
        {
            PrintJson(scheme, solution, errors);
            return ExitCode.Success;
        }

        Console.WriteLine($"{scheme.Id} on {problem.Name}, {resolution.Describe(problem.Dimension)} cells"
            + (problem.Time is null ? "" : $", {resolution.Steps.Text()} {resolution.Stepper.Name()} steps to t = {problem.EndTime.Brief()}"));
        Console.WriteLine($"nodes      {solution.Values.Count.Text()}\ncell Pe    {Regime.Of(problem, resolution).Peclet.Brief(4)}");
        Console.WriteLine($"minimum    {solution.Minimum.Brief(7)}\nmaximum    {solution.Maximum.Brief(7)}");
        foreach (var norm in ErrorNorms.All.Where(norm => errors?[norm] is not null))
        {
            Console.WriteLine($"{ErrorNorms.Name(norm) + " error",-11}{errors?[norm]?.Scientific(4)}");
        }

        return ExitCode.Success;
    }
}
