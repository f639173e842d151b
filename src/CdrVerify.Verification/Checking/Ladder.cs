using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>Finds a fault by adding one term at a time.</summary>
internal sealed class Ladder(IScheme scheme)
{
    private const string Criterion =
        $"The error falls at the claimed order or faster {JudgementText.Rule}, and nothing of it remains when it is extrapolated to h = 0. "
        + "Finer meshes are added while either is in doubt, and coarser ones where the solver's precision hides the order.";

    /// <summary>The most cells along an axis, by dimension: within reach of a solver in plain Python.</summary>
    private static readonly int[] FinestCells = [0, 512, 64, 16];

    /// <summary>A solver's stencil may not fit into fewer cells.</summary>
    private const int CoarsestCells = 4;

    public static StudyKind Kind { get; } = new(
        "ladder", "Ladder", "Each rung adds one thing to pure diffusion, so the first to fail names the fault. The table gives the L2 order.");

    /// <summary>The cells of every level, in place of the ladder's own choice.</summary>
    public IReadOnlyList<int>? Cells { get; init; }

    /// <summary>Schemes to show beside this one.</summary>
    public IReadOnlyList<IScheme> Peers { get; init; } = [];

    public void AddTo(Plan plan)
    {
        // A solver that hangs on the first rung would hang on each, for the whole time limit.
        var notRun = new Finding(Verdict.Inconclusive, "not run, since the first rung gave no solution")
        {
            Headline = "not run",
            LacksSolution = true,
        };
        var firstRungIsSolved = new Dictionary<int, Func<bool>>();
        foreach (var rung in Rung.All)
        {
            foreach (var problem in rung.Problems.Where(problem => scheme.Traits.Dimensions.Contains(problem.Dimension)))
            {
                var adapted = rung.Name == Rung.Last ? WithSupportedSides(problem) : problem;
                var (topic, own) = (Kind.Topic(adapted, Criterion), new Lazy<Finding>(() => Study.Attempt(() => Climb(adapted))));
                plan.ForEachScheme(
                    topic,
                    adapted,
                    _ => rung.Name == Rung.First || firstRungIsSolved[problem.Dimension]() ? own.Value : notRun,
                    tests: _ => [problem.Time is null ? Claim.Order : Claim.Transient]);
                if (rung.Name == Rung.First)
                {
                    var study = plan.Studies.FirstOrDefault(added => added.Topic == topic);
                    firstRungIsSolved[problem.Dimension] = () => !(study?.Recalled ?? own.Value).LacksSolution;
                }
            }
        }
    }

    private bool IsWanted(Resolution finer, Convergence study)
    {
        Judgement[] judgements = [.. study.Judgements().Select(judged => judged.Judgement)];
        bool isConvicted = judgements is [{ Cause: Cause.Stalled or Cause.Remainder or Cause.BlewUp }, ..];

        // A spare level is taken only where there would be no verdict without it.
        bool isUndecided = judgements.Select(judgement => judgement.Verdict).Worst() == Verdict.Inconclusive;
        int affordable = Finest(study.Problem) * (isUndecided ? 2 : 1);
        return finer.CellsAlong(0) <= affordable && !isConvicted && judgements.Any(LevelChoice.IsOpen);
    }

    /// <summary>The h² error of a wall half a cell away hides a first order for longer, and the built-in schemes can afford one more level.</summary>
    private int Finest(Problem problem) => FinestCells[problem.Dimension] * (scheme.Traits.CellCentred ? 2 : 1) / (problem.Time is null ? 1 : 2);

    private Problem WithSupportedSides(Problem problem) => problem with
    {
        Sides = [.. problem.Sides.Select(side => scheme.Traits.BoundaryKinds.Contains(side.Rules[0].Kind)
            ? side
            : side with { Rules = [new(BoundaryKind.Dirichlet, problem.Exact!, new Field(0, "alpha"))] })],
    };

    private Finding Climb(Problem problem)
    {
        int coarsest = problem.Dimension switch { 1 when scheme.Traits.Order <= 2 => 16, 1 or 2 => 8, _ => 4 };
        Resolution[] meshes = [.. (Cells ?? [coarsest, 2 * coarsest, 4 * coarsest]).Order().Select(cells => new Resolution(cells) { Steps = cells })];
        var examination = new Examination(problem, scheme);

        // The coarsest goes alone, so that a solver that fails does so once.
        examination.Add(meshes[0], scheme.Solve(problem, meshes[0]));
        foreach (var (mesh, solution) in Workers.Map(meshes[1..], mesh => (mesh, scheme.Solve(problem, mesh))))
        {
            examination.Add(mesh, solution);
        }

        for (var mesh = meshes[^1].Doubled(); Cells is null && IsWanted(mesh, examination.Convergence); mesh = mesh.Doubled())
        {
            try
            {
                examination.Add(mesh, scheme.Solve(problem, mesh));
            }
            catch (SolveException) when (mesh.CellsAlong(0) > Finest(problem))
            {
                // A solver need not manage the spare level. The verdict stays open.
                break;
            }
        }

        while (Cells is null && LevelChoice.Coarser(examination.Convergence) is { } coarser && coarser.CellsAlong(0) >= CoarsestCells)
        {
            examination.Add(coarser, scheme.Solve(problem, coarser));
        }

        var finding = examination.Illustrate(examination.Convergence.Judge());
        var able = Peers.Where(peer => peer.Traits.Refusal(problem) is null);
        Convergence[] others = [.. able.Select(peer => Convergence.Measure(problem, peer, meshes))];
        return finding with
        {
            Tables = [.. finding.Tables, .. others.Select(other => other.Table())],
            Figures = [.. finding.Figures, .. others.Select(other => other.Curve())],
        };
    }
}
