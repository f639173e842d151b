using CdrVerify.Core;
using CdrVerify.Core.Expressions;
using CdrVerify.Core.Meshes;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Regularity;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

internal sealed record Obstacle(Cause Cause, string Explanation)
{
    public Finding ToFinding() => new(Judgement.VerdictOf(Cause), Explanation) { Cause = Cause };
}

/// <summary>What in a user's own case can keep a sound scheme from showing its order, or let a wrong answer show one.</summary>
internal static class Obstacles
{
    /// <summary>Of a cell: a jump this near to a face lies on it.</summary>
    private const double OnFace = 1e-6;

    /// <summary>The most telling first. Each is looked for only when those before it have changed nothing.</summary>
    public static IEnumerable<Obstacle> Of(Convergence study, NormJudgement[] judgements)
    {
        bool passes = judgements.All(judged => judged.Judgement.Verdict == Verdict.Pass);
        Func<Obstacle?>[] againstAnyVerdict = [() => UnresolvedData(study), () => JumpInsideCell(study)];
        Func<Obstacle?>[] againstFailure =
            [() => NotSmooth(study), () => ReferenceFloor(study, judgements), () => OtherAxis(study, judgements), () => UnresolvedLayer(study)];
        return againstAnyVerdict.Concat(passes ? [] : againstFailure).Select(find => find()).OfType<Obstacle>();
    }

    /// <param name="whose">Whose cells or steps, as in "the finest".</param>
    public static Obstacle Unresolved(DataFeature feature, string whose)
    {
        var (what, extent, parts) = feature.IsInTime ? ("a pulse", "long", "steps") : ("a feature", "wide", "cells");
        return new(
            Cause.UnresolvedData,
            $"{feature.Field.Name} has {what} at {feature.Where}, about {feature.Width.Brief(1)} {extent}, that {whose} {parts} do not resolve");
    }

    private static Obstacle? UnresolvedData(Convergence study)
    {
        var finest = study.Levels[^1];
        var cell = finest.Cell.Index().Aggregate(default(Point), (sizes, axis) => sizes.With(axis.Index, axis.Item));
        double step = study.IsFinished ? 0 : study.Problem.EndTime / finest.Resolution.Steps;
        return DataFeatures.Of(study.Problem).UnresolvedBy(cell, step) is { } feature ? Unresolved(feature, "the finest") : null;
    }

    /// <summary>Finished results may come from meshes that were fitted to the jump.</summary>
    private static Obstacle? JumpInsideCell(Convergence study)
    {
        var problem = study.Problem;
        var jumps = DataFeatures.Of(problem).Jumps.Where(jump => jump.Field == problem.Diffusion && !jump.IsInTime && !study.IsFinished);
        var judged = study.Levels.TakeLast(Thresholds.FewestLevels);
        return jumps.FirstOrDefault(jump => judged.Any(level => IsInsideCell(jump, problem.Domain, level.Resolution))) is { } inside
            ? new(
                Cause.JumpInsideCell,
                $"the jump in k at {inside.Where} lies inside a cell, so the solution is not smooth enough for the claimed order. "
                + "Choose meshes that have a face there")
            : null;
    }

    private static bool IsInsideCell(DataFeature jump, Box box, Resolution resolution)
    {
        if (box.Mesh is { } mesh)
        {
            return new CellLocator(mesh).Locate(jump.Place.Point) is var (_, at)
                && Enumerable.Range(0, box.Dimension).Select(axis => at[axis]).Append(1 - at.X - at.Y - at.Z).Min() > OnFace;
        }

        double cells = (jump.Place[jump.Variable] - box.Lower[jump.Variable]) / resolution.Spacing(box, jump.Variable);
        return resolution.Distortion > 0 || Math.Abs(cells - Math.Round(cells)) > OnFace;
    }

    private static Obstacle? NotSmooth(Convergence study) => Roughness.Of(study.Problem, study.Scheme.Traits.Order) is { } place
        ? new(Cause.NotSmooth, $"the solution is not smooth enough for the claimed order: {place}")
        : null;

    private static Obstacle? ReferenceFloor(Convergence study, NormJudgement[] judgements) =>
        study.Reference.Uncertainty > 0 && judgements.Any(judged => judged.Judgement is { Cause: Cause.Precision, Floor: FloorKind.Known })
            ? new(
                Cause.Reference,
                $"the reference is not accurate enough to judge by: its own error is about "
                + $"{(study.Reference.Uncertainty / study.Reference.Range.Size).Scientific(2)} times the range")
            : null;

    /// <summary>The error of an axis that is left alone is a constant. It makes rates fall, but cannot keep them steady and low.</summary>
    private static Obstacle? OtherAxis(Convergence study, NormJudgement[] judgements)
    {
        var axes = study.Axes;
        if (!axes.AreRefinedAlike && study.Judgements(axes.Slowest).All(judged => judged.Judgement.Verdict != Verdict.Fail))
        {
            return new(Cause.OtherAxis, "the axes were refined by different factors, so the order is not known. Refine them alike, or one alone");
        }

        bool keepsSteps = study.Problem.Time is not null && !study.IsFinished && double.IsInfinity(study.OrderOfStepper);
        string[] leftAlone = [.. axes.Fixed.Concat(keepsSteps ? [Expression.TimeVariable] : [])
            .Where(variable => study.Problem.Exact?.Expression.DependsOn(variable) != false)
            .Select(variable => Expression.VariableNames[variable].ToString())];
        bool isSteadyAndLow = judgements.Any(judged => judged.Judgement.Cause == Cause.OrderTooLow
            && Rates.Pairwise(judged.Sequence.Levels) is [.., { } before, { } last] && last > before - Thresholds.SlightDrift);
        return study.Levels.Count >= Thresholds.FewestLevels && leftAlone.Length > 0 && !isSteadyAndLow
            ? new(Cause.OtherAxis, $"the error along {string.Join(" and ", leftAlone)}, which was not refined, may hide the order. Make it smaller")
            : null;
    }

    /// <summary>An order that was stated for finished results holds for their meshes.</summary>
    private static Obstacle? UnresolvedLayer(Convergence study)
    {
        var regime = study.Regime;
        if (study.InTime || study.IsFinished || (regime.Peclet <= 1 && regime.Reaction <= 1) || NonConvergenceHints.Misfit(study.Problem) is not null)
        {
            return null;
        }

        string number = regime.Peclet > 1 ? $"the cell Péclet number is {regime.Peclet.Brief(3)}" : $"|s| h² / k is {regime.Reaction.Brief(3)}";
        string place = study.Levels[^1].Worst.Describe(study.Problem.Dimension);
        return new(Cause.UnresolvedLayer, $"{number}, so a layer may be unresolved: the error is largest at {place}");
    }
}
