using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Euler;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.ShockTubes;

/// <summary>A scheme's errors on a sequence of meshes, coarsest first, and the verdict on the L1 rate of the density.</summary>
internal sealed record GasConvergence(IReadOnlyList<GasRun> Runs)
{
    public const string Criterion =
        "The L1 error of the density falls from the coarsest mesh to the finest at a fitted rate of ½ or more, the rate of a first-order scheme at "
        + "a contact; in the limit a smeared jump allows 1 at most. Mass, momentum and energy balance to round-off. "
        + "The exact solution must balance them too.";

    private const double LeastRate = 0.5;

    /// <summary>On fewer cells, waves that lie close together still overlap, and a low rate does not convict the scheme.</summary>
    private const int DecisiveCells = 1600;

    private const int MostCells = 3200;

    public static IReadOnlyList<Resolution> StandardLevels { get; } = [new(100), new(200), new(400)];

    public GasRun Finest => Runs[^1];

    private double[] Spacings => [.. Runs.Select(run => run.H)];

    private double[] DensityErrors => [.. Runs.Select(run => run.Errors().L1)];

    public static GasConvergence Measure(Problem problem, IScheme scheme, IEnumerable<Resolution> levels) =>
        new([.. levels.OrderBy(level => level.CellsAlong(0)).Select(level => GasRun.Of(problem, scheme, level))]);

    public GasConvergence RefinedAsNeeded() => Finest.Cells >= MostCells || JudgeRate().Verdict == Verdict.Pass
        ? this
        : new GasConvergence([.. Runs, GasRun.Of(Finest.Problem, Finest.Scheme, Finest.Resolution.Doubled())]).RefinedAsNeeded();

    /// <summary>Fitted to all levels, since the error at a jump varies with its place in a cell. Null where an error is zero or round-off.</summary>
    public double? Rate(Func<GasRun, double> error) => Runs.Count > 1 && Runs.All(run => run.Errors().L1 > Floor(run) && error(run) > 0)
        ? MathNet.Numerics.Fit.Line([.. Spacings.Select(h => Math.Log(h))], [.. Runs.Select(run => Math.Log(error(run)))]).B
        : null;

    /// <summary>On a shock tube.</summary>
    public Finding Judge()
    {
        var tube = (ShockTube)Finest.Flow;
        if (Finest.Scheme is ExactScheme)
        {
            return GasBalance.OfExact(Finest.Scheme.Id, Finest.Problem, tube);
        }

        Finding rate = JudgeRate(), balance = GasBalance.Of(Finest, tube);
        return Finding.All(rate, balance) with { Headline = rate.Headline, Tables = [Table(), .. balance.Tables], Figures = [Figure(1)] };
    }

    /// <summary>On a smooth flow.</summary>
    public Finding JudgeOrder()
    {
        double claimed = Finest.Scheme.Traits.Order;
        var order = OrderEstimator.Estimate(Spacings, DensityErrors, Floor(Finest));
        return new ExpectedOrder(claimed).Judge(order, "L1") with
        {
            Headline = order.Number?.Fixed() ?? "",
            Tables = [Table()],
            Figures = [Figure(claimed)],
        };
    }

    public Table Table()
    {
        var rates = OrderEstimator.Pairwise(Spacings, DensityErrors);
        return new(
            "L1 errors and rates",
            ["scheme", "cells", "steps", "density", "rate", "velocity", "pressure"],
            [.. Runs.Select((run, i) => (Entry[])
            [
                run.Scheme.Id, run.Cells, run.Gas.Steps, Entry.Scientific(run.Errors().L1),
                Entry.Fixed(i == 0 || run.Errors().L1 <= Floor(run) ? null : rates[i - 1]),
                Entry.Scientific(run.Errors(1).L1), Entry.Scientific(run.Errors(2).L1),
            ])]);
    }

    private static double Floor(GasRun run) => GasBalance.RoundOff * run.Solution.Magnitude * run.Problem.Domain.Length(0);

    private static bool IsContactAtRest(GasFlow flow) => flow.Left with { Density = flow.Right.Density } == flow.Right && flow.Left.Velocity == 0;

    /// <summary>A contact at rest that is kept within its cell has an error with no steady rate, and none could be smaller.</summary>
    private static double Unavoidable(GasRun run) => IsContactAtRest(run.Flow)
        ? 0.5 * run.H * Math.Abs(run.Flow.Left.Density - run.Flow.Right.Density)
        : 0;

    private LineFigure Figure(double slope) =>
        Pictures.LogLog("L1 error of the density", "h", "L1 error", new(Finest.Scheme.Id, Spacings, DensityErrors)) with { Slopes = [slope] };

    private Finding JudgeRate()
    {
        double[] errors = DensityErrors;
        string evidence = $"cells {string.Join(", ", Runs.Select(run => run.Cells.Text()))}; "
            + $"errors {string.Join(", ", errors.Select(error => error.Scientific(2)))}";
        if (Runs.Count < OrderEstimator.FewestLevels)
        {
            return new(Verdict.Inconclusive, $"a rate needs three levels ({evidence})");
        }

        if (errors[^1] <= Floor(Finest) || Runs.All(run => run.Errors().L1 <= Floor(run) + Unavoidable(run)))
        {
            return new(Verdict.Pass, $"the density is exact to round-off, but for a cell that holds a contact at rest ({evidence})")
            {
                Headline = "exact",
            };
        }

        double rate = Rate(run => run.Errors().L1) ?? double.NaN;
        string shown = double.IsNaN(rate) ? "undefined" : rate.Fixed();
        string detail = $"L1 rate of the density {shown}, expected at least {LeastRate.Brief()}";
        Finding finding = rate >= LeastRate && errors[^1] < errors[^2] ? new(Verdict.Pass, detail)
            : rate < OrderEstimator.Stalled && Finest.Cells >= DecisiveCells ? new(Verdict.Fail, $"{detail} ({evidence})")
            : new(Verdict.Inconclusive, $"{detail}, with an error that falls to the last level ({evidence}): refine further");
        return finding with { Headline = shown };
    }
}
