using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>A scheme's solutions of one problem, held against the exact one: their order, and the limit that they approach.</summary>
internal sealed class Examination(Problem problem, IScheme scheme)
{
    private readonly List<(Level Level, Solution Solution, double[] Error, double[] Moments)> levels = [];
    private Bias? bias;

    public Convergence Convergence { get; private set; } = new(problem, scheme, []);

    /// <summary>Whether a finer level could change the verdict.</summary>
    public bool NeedsFinerLevel => bias is not { Confirmed: true }
        && Convergence.Order(Norm.L2) is not ObservedOrder.Measured { Finest: < OrderEstimator.Stalled }
        && (bias is not { Size: <= Bias.Negligible } || Convergence.Judge().Verdict != Verdict.Pass);

    /// <param name="h">Where it is not that of the resolution.</param>
    public void Add(Resolution resolution, Solution solution, double? h = null)
    {
        var level = Level.Of(problem, resolution, solution);
        double[] error = solution.Layout.Difference(solution.Nodal, problem.Exact!, solution.Time);
        levels.Add((level with { H = h ?? level.H }, solution, error, Bias.Moments(solution, problem, error)));
        levels.Sort((one, other) => other.Level.H.CompareTo(one.Level.H));
        Convergence = new(problem, scheme, [.. levels.Select(entry => entry.Level)]);
        double order = Math.Min(scheme.Traits.Order, Convergence.OrderOfStepper);
        bias = Bias.Estimate(Convergence.Spacings, [.. levels.Select(entry => entry.Moments)], order);
    }

    /// <summary>Completes the verdict on the order with that on the limit, and with a picture of where the error sits.</summary>
    public Finding Conclude(Finding order)
    {
        var (level, solution, error, _) = levels[^1];
        var finding = bias is { Confirmed: true }
            ? Finding.All(order, new(Verdict.Fail, $"it converges to another solution, off by {bias.Size.Scientific(2)} of the maximum"))
            : order;
        int worst = Enumerable.Range(0, error.Length).MaxBy(node => Math.Abs(error[node]));
        string hints = finding.Verdict == Verdict.Pass ? "" : $"; the error is largest at {solution.Points[worst].Describe(problem.Dimension)}";
        if (finding.Verdict != Verdict.Pass && level.Errors.Max <= 10 * PrintedValues.LastDigit(solution.Nodal))
        {
            hints += "; the values have too few digits to show a smaller error, so write them in full";
        }

        string title = $"Where the error of {scheme.Id} sits, on {level.Resolution.Describe(problem.Dimension)} cells";
        return new Finding(finding.Verdict, finding.Detail + hints)
        {
            Headline = Convergence.Headline,
            Tables = [Convergence.Table()],
            Figures = [Convergence.Curve(), Pictures.Error(new Solution(solution.Layout, error), problem, title, scheme.Id)],
        };
    }
}
