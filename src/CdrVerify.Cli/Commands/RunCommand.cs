using System.CommandLine;
using System.IO.Enumeration;
using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Reporting;
using CdrVerify.Verification.Corpus;
using CdrVerify.Verification.Corpus.ShockTubes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Cli.Commands;

internal sealed class RunCommand : Command
{
    private const int MostListed = 20;

    private readonly CaseOptions caseOptions = new();
    private readonly Argument<string[]> cases = new("CASE") { Description = "Case files or built-in cases; without any, the whole corpus" };
    private readonly Option<string[]> schemes = new("--scheme") { Description = "Only these schemes; takes globs and may be repeated" };
    private readonly Option<string[]> studies = new("--study") { Description = "Only the studies of this name; takes globs and may be repeated" };
    private readonly Option<bool> full = new("--full") { Description = "Also run the long studies" };
    private readonly Option<double?> accuracy = new("--accuracy") { Description = "The relative error that a recommended scheme must meet [default: 0.01]" };
    private readonly Option<string> folder = new("--out") { Description = "The report's folder", HelpName = "DIR", DefaultValueFactory = _ => "reports" };
    private readonly Option<bool> json = Output.JsonOption();

    public RunCommand()
        : base("run", "Run all studies, on the corpus or on your cases, and write the report")
    {
        this.AddAll(cases, schemes, studies, full, accuracy, caseOptions.Settings, folder, json);
        SetAction(Execute);
    }

    private static void Summarize(RunResult run)
    {
        Entry[] Row(string title, IEnumerable<StudyResult> results) =>
            [title, .. ((Verdict[])[Verdict.Pass, Verdict.Fail, Verdict.Inconclusive]).Select(verdict => (Entry)results.Count(result => result.Finding.Verdict == verdict))];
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

        Console.WriteLine($"\nVerdict: {run.Verdict.Word()}{string.Concat(run.Notes.Select(note => "\n" + note))}");
    }

    private int Execute(ParseResult parsed)
    {
        var plan = MakePlan(parsed);
        string directory = parsed.GetRequiredValue(folder);
        ReportFolder.Prepare(directory);
        var run = ProgressBar.Run($"{plan.Studies.Count.Text()} studies", plan.Studies.Count, plan.Run);
        ProgressBar.Run("Drawing the report", 1, _ =>
        {
            ReportWriter.Write(run, directory);
            return run;
        });
        if (parsed.GetValue(json))
        {
            Console.WriteLine(ResultsJson.Serialize(run).TrimEnd());
        }
        else
        {
            Summarize(run);
        }

        Output.Note($"Report: {Path.Combine(directory, "index.html")}");
        return ExitCode.Of(run.Verdict);
    }

    private Plan MakePlan(ParseResult parsed)
    {
        var chosen = SchemeCatalogue.Matching(parsed.GetValue(schemes) ?? []);
        var plan = parsed.GetValue(cases) is { Length: > 0 } names ? PlanCases(parsed, names, chosen)
            : parsed.GetValue(caseOptions.Settings) is { Length: > 0 } ? throw new InputException("--set needs a case to act on. Name one.")
            : StandardCorpus.Plan(chosen);
        if (parsed.GetValue(studies) is { Length: > 0 } patterns)
        {
            static bool Matches(string pattern, Study study) => FileSystemName.MatchesSimpleExpression(pattern, study.Name);
            if (patterns.FirstOrDefault(pattern => !plan.Studies.Any(study => Matches(pattern, study))) is { } unmatched)
            {
                throw new InputException($"no study is named '{unmatched}'. Names are kind/topic/scheme, as in 'manufactured/*/fem-supg-p2'.");
            }

            plan.KeepOnly(study => patterns.Any(pattern => Matches(pattern, study)));
        }
        else if (!parsed.GetValue(full))
        {
            plan.WithoutLongStudies();
        }

        return plan.Studies.Count > 0 ? plan : throw new InputException("none of the chosen schemes supports the case. `cdrverify list` shows what each supports.");
    }

    private Plan PlanCases(ParseResult parsed, string[] names, IReadOnlyList<IScheme> chosen)
    {
        var problems = names.Distinct().Select(name => (Given: name, Problem: caseOptions.Load(parsed, name))).ToArray();
        var plan = new Plan(string.Join(", ", problems.Select(entry => entry.Problem.Title ?? entry.Problem.Name)), chosen);
        foreach (var (given, problem) in problems)
        {
            bool nameIsShared = problems.Count(other => other.Problem.Name == problem.Name) > 1;
            var named = nameIsShared ? problem with { Name = given } : problem;
            if (problem.Flow is null)
            {
                CaseStudies.AddTo(plan, named, caseOptions.Repeat(parsed, given), parsed.Within(accuracy, 1e-14, 1) ?? Suitability.DefaultAccuracy);
            }
            else
            {
                ShockTubeStudies.AddCase(plan, named, caseOptions.Repeat(parsed, given));
            }
        }

        return plan;
    }
}
