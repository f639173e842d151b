using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.References;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>Gathers a checked scheme's solutions of one problem, and shows where the error of the finest sits.</summary>
internal sealed class Examination(Problem problem, IScheme scheme)
{
    private readonly List<Level> levels = [];
    private Solution? finest;

    public Convergence Convergence => new(problem, scheme, ExactReference.Of(problem), [.. levels]);

    /// <param name="cell">The spacings, where they are not those of the resolution.</param>
    public void Add(Resolution resolution, Solution solution, double[]? cell = null)
    {
        var level = Level.Of(problem, resolution, solution, ExactReference.Of(problem));
        level = level with { Cell = cell ?? level.Cell };
        levels.Add(level);
        levels.Sort((one, other) => other.H.CompareTo(one.H));
        finest = ReferenceEquals(levels[^1], level) ? solution : finest;
    }

    public Finding Illustrate(Finding finding)
    {
        var (study, level) = (Convergence, levels[^1]);
        string hints = finding.Verdict == Verdict.Pass ? "" : $"; the error is largest at {level.Worst.Describe(problem.Dimension)}";
        if (finding.Cause == Cause.Precision)
        {
            hints += level.Errors.Max <= Thresholds.Clearance * level.Rounding
                ? "; the values have too few digits to show a smaller error, so write them in full"
                : "; look at the solver's tolerance and precision";
        }

        var error = new Solution(finest!.Layout, finest.Layout.Difference(finest.Nodal, problem.Exact!, finest.Time));
        string title = $"Where the error of {scheme.Id} sits, on {level.Resolution.Describe(problem.Dimension)} cells";
        return finding with
        {
            Detail = finding.Detail + hints,
            Error = null,
            Figures = [study.Curve(), Pictures.Error(error, problem, title, scheme.Id)],
        };
    }
}
