using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Regularity;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.References;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>Whether schemes approach one field at their order, where the case gives no exact solution.</summary>
internal sealed class ReferenceComparison(Problem problem)
{
    public const string Criterion =
        $"The root-mean-square difference from a reference, at the scheme's nodes, falls at the claimed order {JudgementText.Rule}. "
        + "The reference is the closed form where there is one, else fem-supg-p3 on a finer mesh, and only differences of ten times its own error "
        + "are judged. Where the solution is too rough for the reference's order, no more than that order is asked.";

    /// <summary>Of the range: a reference with a larger error of its own could tell only a wild solution from a good one.</summary>
    private const double Useless = 0.1;

    private readonly Lazy<(Reference? Reference, Obstacle? Fault)> found = new(() => Find(problem));

    /// <summary>Null where none can be trusted.</summary>
    public Reference? Reference => found.Value.Reference;

    /// <summary>Why there is no reference; null where there is one.</summary>
    public Finding? Fault => found.Value.Fault is { } fault ? fault.ToFinding() with { Headline = "no reference" } : null;

    public Finding Investigate(IScheme scheme) => Measure(scheme).Finding;

    /// <returns>No differences where the reference is at fault.</returns>
    public (Finding Finding, Convergence? Differences) Measure(IScheme scheme)
    {
        if (Fault is { } fault)
        {
            return (fault, null);
        }

        int steps = (Reference as ComputedReference)?.Resolutions[0].Steps / ComputedReference.StepAdvantage ?? 1;
        var levels = StandardLevels.For(scheme, problem).FittedTo(problem)
            .Select((level, index) => level with { Steps = steps << index, Stepper = Stepper.Bdf2 });
        var study = (Convergence.Measure(problem, scheme, levels, Reference) with { Norms = [Norm.L2] }).RefinedUnlessRough();
        double difference = study.FinestError;
        string cap = study.Reference.HighestOrder < study.BestOrder(Norm.L2)
            ? $"; the reference itself converges at order {study.Reference.HighestOrder.Brief()} or less, so no more is asked"
            : "";
        var finding = study.JudgeOwnCase().AndInTimeAlone(study);
        return (finding with
        {
            Detail = $"{finding.Detail}; the finest mesh differs from the reference by {difference.Scientific(2)} of the range{cap}",
            Headline = difference.Scientific(2),
            Error = null,
            Tables = [study.Table() with { Title = "Differences from the reference, and their rates" }],
            Figures = [study.CostFigure() with { Title = "Difference from the reference against unknowns", Y = new("L2 difference", true) }],
        }, study);
    }

    private static (Reference?, Obstacle?) Find(Problem problem)
    {
        if (AnalyticSolution.Of(problem) is { } closedForm)
        {
            return (new ClosedFormReference(closedForm), null);
        }

        if (DataFeatures.Of(problem).UnresolvedBy(ComputedReference.FirstChoice(problem)[^1]) is { } feature)
        {
            return (null, Obstacles.Unresolved(feature, "even the reference's"));
        }

        static Obstacle Blame(string fault) =>
            new(Cause.Reference, $"the reference ({ComputedReference.Scheme} on fine meshes) is at fault, not the scheme: {fault}");
        try
        {
            var reference = ComputedReference.Of(problem);
            double share = reference.Uncertainty / reference.Range.Size;
            return share <= Useless
                ? (reference, null)
                : (null, Blame($"its own error is about {share.Brief(2)} times the range{Suspicion(problem)}"));
        }
        catch (SolveException error)
        {
            return (null, Blame(error.Message.TrimEnd('.')));
        }
    }

    private static string Suspicion(Problem problem)
    {
        double peclet = Regime.Of(problem, ComputedReference.FirstChoice(problem)[^1]).Peclet;
        return (peclet > 1 ? $"; its cell Péclet number is {peclet.Brief(3)}, so a layer may be unresolved" : "")
            + (Roughness.Of(problem, order: 1) is { } place ? $"; the solution is not smooth, since {place}" : "");
    }
}
