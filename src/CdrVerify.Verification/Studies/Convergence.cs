using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>A scheme's errors on a sequence of meshes, coarsest first, and the verdict on their orders.</summary>
internal sealed record Convergence(Problem Problem, IScheme Scheme, IReadOnlyList<Level> Levels)
{
    private const int MostLevels = 7;
    private const int MostNodes = 70_000;
    private const double MostNodeSteps = 2e7;

    /// <summary>The norms that were measured.</summary>
    public IReadOnlyList<Norm> Norms { get; init; } = [.. ErrorNorms.All.Where(norm => Levels.All(level => level.Errors[norm] is not null))];

    /// <summary>Also fail an L2 or H1 order above the claim. Nodal values may superconverge, so the maximum norm is exempt.</summary>
    public bool Sharp { get; init; }

    /// <summary>How a solution's errors are measured; by default against the problem's exact solution.</summary>
    public Func<Solution, ErrorNorms>? Measurement { get; init; }

    public string Headline => Order(Norms[0]) switch
    {
        ObservedOrder.Measured order => order.Value.Fixed(),
        ObservedOrder.Exact => "exact",
        _ => "undefined",
    };

    /// <summary>Whether only the time step is refined.</summary>
    public bool InTime => Problem.Time is not null && Levels.Count > 1 && Levels[0].H == Levels[^1].H;

    /// <summary>What the order refers to: h, or the time step where only that is refined.</summary>
    public double[] Spacings => [.. Levels.Select(level => InTime ? Problem.EndTime / level.Resolution.Steps : level.H)];

    /// <summary>The order that the stepper allows, given how the steps grow; infinite where they do not.</summary>
    public double OrderOfStepper => Problem.Time is null || Levels.Count < 2 || Levels[^1].Resolution.Steps == Levels[^2].Resolution.Steps
        ? double.PositiveInfinity
        : Math.Round((Scheme.Traits.TimeOrder ?? Levels[^1].Resolution.Stepper.Order())
            * Math.Log((double)Levels[^1].Resolution.Steps / Levels[^2].Resolution.Steps) / Math.Log(Spacings[^2] / Spacings[^1]), 2);

    /// <summary>On the coarsest of the levels that decide the order.</summary>
    public Regime Regime => Regime.Of(Problem, Levels[Math.Max(0, Levels.Count - OrderEstimator.FewestLevels)].Resolution);

    public static Convergence Measure(
        Problem problem, IScheme scheme, IEnumerable<Resolution> resolutions, Func<Solution, ErrorNorms>? errors = null)
    {
        var levels = resolutions.Select(resolution => Solve(problem, scheme, resolution, errors));
        return new(problem, scheme, [.. levels.OrderByDescending(level => level.H).ThenBy(level => level.Resolution.Steps)]) { Measurement = errors };
    }

    public static Level Solve(Problem problem, IScheme scheme, Resolution resolution, Func<Solution, ErrorNorms>? errors = null) =>
        errors is null ? scheme.MeasureOnce(problem, resolution) : Level.Of(problem, resolution, scheme.Solve(problem, resolution), errors);

    /// <summary>
    /// An order is a limit, so finer meshes are added while it is not as claimed.
    /// None is ever dropped, and a fault only shows more.
    /// </summary>
    public Convergence RefinedAsNeeded()
    {
        var finer = Levels[^1].Resolution.After(Levels[^2].Resolution);
        double nodes = (double)Levels[^1].Nodes * Levels[^1].Nodes / Levels[^2].Nodes;
        bool tooLarge = Levels.Count >= MostLevels || nodes > MostNodes || (Problem.Time is not null && nodes * finer.Steps > MostNodeSteps);
        return tooLarge || Judge().Verdict == Verdict.Pass
            ? this
            : (this with { Levels = [.. Levels, Solve(Problem, Scheme, finer, Measurement)] }).RefinedAsNeeded();
    }

    public double[] Errors(Norm norm) => [.. Levels.Select(level => level.Errors[norm] ?? double.NaN)];

    public ObservedOrder Order(Norm norm)
    {
        // Round-off grows with the condition number, the square of the nodes along an axis, and each norm has its own units.
        double across = Math.Pow(Levels[^1].Nodes, 1.0 / Problem.Dimension), root = Math.Sqrt(Problem.Domain.Volume);
        double nodal = Levels.Min(level => level.Magnitude) * Math.Clamp(2e-16 * across * across, 1e-13, 1e-8);
        double shortest = Enumerable.Range(0, Problem.Dimension).Min(Problem.Domain.Length);
        return OrderEstimator.Estimate(Spacings, Errors(norm), nodal * norm switch { Norm.L2 => root, Norm.H1 => 10 * root / shortest, _ => 1 });
    }

    public Finding Judge()
    {
        var regime = Regime;
        var parts = new List<Finding>();
        foreach (var norm in Norms)
        {
            if ((InTime ? OrderOfStepper : ExpectedOrder.Claimed(Scheme.Traits, norm, regime)?.Least) is { } least)
            {
                var range = new ExpectedOrder(Math.Min(least, OrderOfStepper), Sharp && norm != Norm.Max ? BestOrder(norm) : double.PositiveInfinity);
                var part = range.Judge(Order(norm), ErrorNorms.Name(norm));
                parts.Add(part.Verdict == Verdict.Pass ? part : part with { Detail = $"{part.Detail} ({Evidence(norm)})" });
            }
        }

        return Finding.All(parts) with
        {
            Headline = Headline,
            Error = Order(Norms[0]) is ObservedOrder.Measured ? Errors(Norms[0])[0] : null,
            Tables = [this.Table()],
            Figures = [.. Norms.Select(this.Figure), this.CostFigure()],
        };
    }

    /// <summary>For a user's own case, whose layers the meshes may not resolve: there a low order does not convict the scheme.</summary>
    public Finding JudgeAllowingForLayers() => Judge() switch
    {
        { Verdict: Verdict.Pass } passed => passed,
        var finding when !InTime && Regime.Peclet > 1 => finding with
        {
            Verdict = Verdict.Inconclusive,
            Detail = $"{finding.Detail}; the cell Péclet number is {Regime.Peclet.Brief(3)}, so a layer may be unresolved{Doubts.Of(this)}",
        },
        var finding => finding with { Detail = finding.Detail + Doubts.Of(this) },
    };

    /// <summary>The highest order that the scheme and the stepper allow.</summary>
    public double BestOrder(Norm norm) => InTime ? OrderOfStepper : Math.Min(Scheme.Traits.BestOrder(norm), OrderOfStepper);

    private string Evidence(Norm norm) =>
        $"cells {string.Join(", ", Levels.Select(level => level.Resolution.Describe(Problem)))}; "
        + (Problem.Time is null ? "" : $"steps {string.Join(", ", Levels.Select(level => level.Resolution.Steps))}; ")
        + $"errors {string.Join(", ", Errors(norm).Select(error => error.Scientific(2)))}";
}
