using System.CommandLine;
using System.CommandLine.Parsing;
using CdrVerify.Cli.Options;
using CdrVerify.Cli.Views;
using CdrVerify.Core;
using CdrVerify.Verification.Outside;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Runs;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Cli;

/// <summary>Where a plan's studies are made: all here, one shard of them here, or all on Slurm.</summary>
internal sealed class Distribution
{
    /// <summary>Options of the submitting command that its tasks must not get.</summary>
    private static readonly string[] NotForTasks = ["--slurm", "--sbatch", "--out", "--baseline", "--json"];

    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "Options for sbatch, as in --sbatch='--partition=short --time=10'",
        HelpName = "OPTIONS",
    };

    public Option<string> Shard { get; } = new("--shard")
    {
        Description = "Only this part of the studies; `merge` joins the parts",
        HelpName = "I/N",
    };

    public Option<int?> Tasks { get; } = new("--slurm")
    {
        Description = "Submit this many shards as a Slurm job array, wait, and merge",
        HelpName = "N",
    };

    public Option[] Options => [Shard, Tasks, sbatch];

    /// <summary>With more shards than studies, some have nothing to do, which is no failure.</summary>
    public int ExitCodeOf(ParseResult parsed, RunResult run) =>
        parsed.GetValue(Shard) is not null && run.Studies.Count == 0 ? ExitCode.Success : ExitCode.Of(run.Verdict);

    /// <param name="resume">Null to keep no journal.</param>
    public RunResult Run(ParseResult parsed, Plan plan, string? directory, bool? resume)
    {
        var shard = parsed.GetValue(Shard) is { } text ? Verification.Runs.Shard.Parse(text) : null;
        int? tasks = parsed.Within(Tasks, 1, Verification.Runs.Shard.MostShards);
        parsed.Forbid(tasks is null ? "a run without --slurm" : "--slurm, which makes the shards itself", tasks is null ? sbatch : Shard);
        if (directory is null)
        {
            parsed.Forbid("a check without --out DIR, where the shards' results go", Shard, Tasks);
            return ProgressBar.Run("Checking", plan.Studies.Count, plan.Run);
        }

        ReportView.PrepareFolder(directory);
        if (tasks is { } count)
        {
            string[] passedOn = [.. (parsed.GetValue(sbatch) ?? []).SelectMany(CommandLine.Split)];
            return new Slurm(directory, count, passedOn).Run(parsed.WordsWithout(NotForTasks));
        }

        // An earlier shard's results would otherwise outlive a run that stops halfway.
        File.Delete(Path.Combine(directory, ShardFile.FileName));
        var studies = shard?.Choose(plan.Studies) ?? plan.Studies;
        using var journal = resume is { } keep ? new Journal(directory, keep) : null;
        if (resume == true)
        {
            Output.Note($"Resuming: {studies.Count(study => journal?.Find(study) is not null).Text()} of {studies.Count.Text()} studies are done.");
        }

        var results = ProgressBar.Run($"{studies.Count.Text()} studies", studies.Count, step => Runner.Run(studies, journal, step));
        if (shard is null)
        {
            return plan.Outline().With(results);
        }

        ShardFile.Of(shard, plan, results).Write(directory);
        return plan.Outline().With(results) with { Notes = [$"This is shard {shard} alone. `cdrverify merge` gives the verdict of the whole run."] };
    }
}
