using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.References;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>Gathers a checked scheme's solutions of one problem, and shows where the error of the finest sits.</summary>
internal sealed class Examination(Problem problem, IScheme scheme, Reference reference)
{
    private readonly List<(Level Level, Solution Solution)> solved = [];

    /// <summary>Coarsest first.</summary>
    public IReadOnlyList<(Level Level, Solution Solution)> Solved => solved;

    public Convergence Convergence => new(problem, scheme, reference, [.. solved.Select(entry => entry.Level)]);

    /// <param name="cell">The spacings, where they are not those of the resolution.</param>
    public void Add(Resolution resolution, Solution solution, double[]? cell = null)
    {
        var level = Level.Of(problem, resolution, solution, reference);
        solved.Add((level with { Cell = cell ?? level.Cell }, solution));
        solved.Sort((one, other) => other.Level.H.CompareTo(one.Level.H));
    }

    public Finding Illustrate(Finding finding)
    {
        var (level, finest) = solved[^1];
        string hints = finding.Verdict == Verdict.Pass ? "" : $"; the error is largest at {level.Worst.Describe(problem.Dimension)}";
        if (finding.Cause == Cause.Precision)
        {
            hints += level.Errors.Max <= Thresholds.Clearance * level.Rounding
                ? "; the values have too few digits to show a smaller error, so write them in full"
                : "; look at the solver's tolerance and precision";
        }

        var error = new Solution(finest.Layout, Vectors.Subtract(finest.Nodal, reference.Sample(finest)));
        string title = $"Where the error of {scheme.Id} sits, on {level.Resolution.Describe(problem.Dimension)} cells";
        return finding with
        {
            Detail = finding.Detail + hints,
            Error = null,
            Figures = [Convergence.Curve(), Pictures.Error(error, problem, title, scheme.Id)],
        };
    }
}
