using System.CommandLine;
using CdrVerify.Core;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Runs;

namespace CdrVerify.Cli.Options;

internal sealed class BaselineOption : Option<string>
{
    public BaselineOption()
        : base("--baseline") => (Description, HelpName) = ("Show what changed since this results.json, and fail on a regression", "FILE");

    /// <summary>Reads the file now, before the run can replace it, and gives what adds the changes to a result.</summary>
    public Func<RunResult, RunResult> Read(ParseResult parsed)
    {
        var earlier = parsed.GetValue(this) is { } path ? new Baseline(path) : null;
        return run => earlier is null ? run : WithChanges(run, earlier.Changes(run, run.IsNarrowed));
    }

    private static RunResult WithChanges(RunResult run, Change[] changes)
    {
        int regressions = changes.Count(change => change.IsRegression);
        string tally = $"Against the baseline: {changes.Length.Text()} change(s), of which {regressions.Text()} regression(s).";
        return run with { Changes = changes, Notes = [.. run.Notes, tally] };
    }
}
