using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Euler;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.ShockTubes;

/// <summary>A scheme's errors on a sequence of meshes, coarsest first, and the verdict on the L1 rate of the density.</summary>
internal sealed record GasConvergence(IReadOnlyList<GasRun> Runs)
{
    public const string Criterion =
        "The L1 error of the density falls at a rate of ½ or more, the rate of a first-order scheme at a contact, between each of the last two "
        + "pairs of meshes or in a fit through rates that scatter; "
        + "in the limit a smeared jump allows 1 at most. Mass, momentum and energy balance to round-off. "
        + "The exact solution must balance them too.";

    private const double LeastRate = 0.5;

    /// <summary>On fewer cells, waves that lie close together still overlap, and a low rate does not convict the scheme.</summary>
    private const int DecisiveCells = 1600;

    private const int MostCells = 3200;

    public static IReadOnlyList<Resolution> StandardLevels { get; } = [new(100), new(200), new(400)];

    public GasRun Finest => Runs[^1];

    private double[] Spacings => [.. Runs.Select(run => run.H)];

    private double[] DensityErrors => [.. Runs.Select(run => run.Errors().L1)];

    private ErrorSequence Sequence => ErrorSequence.Of(Spacings, DensityErrors, Floor(Finest));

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
        return Sequence.Judged(new(claimed), "L1") with { Tables = [Table()], Figures = [Figure(claimed)] };
    }

    public Table Table()
    {
        var rates = Rates.Pairwise(Sequence.Levels);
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
        string evidence = $"cells {string.Join(", ", Runs.Select(run => run.Cells.Text()))}; "
            + $"errors {string.Join(", ", DensityErrors.Select(error => error.Scientific(2)))}";

        // The error at a jump varies with its place in a cell, so the rates scatter.
        var levels = Runs.Select(run => new ErrorLevel(run.H, Math.Max(0, run.Errors().L1 - Unavoidable(run))) { RoundOff = Floor(run) });
        var sequence = new ErrorSequence([.. levels]) { IsUnstructured = true };
        var claim = new ExpectedOrder(LeastRate) { Tolerance = 0, IsBound = true };
        var judgement = Judging.Judge.Decide(sequence, claim);
        var finding = judgement.Describe(sequence, claim, "the density's L1");
        if (finding.Verdict == Verdict.Pass)
        {
            return finding;
        }

        var allowed = Finest.Cells < DecisiveCells ? judgement.Given(Cause.UnresolvedLayer) : judgement;
        string overlap = allowed == judgement ? "" : "; on so few cells the waves may overlap";
        return finding with { Verdict = allowed.Verdict, Cause = allowed.Cause, Detail = $"{finding.Detail} ({evidence}){overlap}" };
    }
}
