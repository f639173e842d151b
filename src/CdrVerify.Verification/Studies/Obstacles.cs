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
    /// <summary>In cells: where a kink or a jump is misplaced by this many, an error can stand still for a few levels.</summary>
    private const double Misplacement = 3;

    /// <summary>The most telling first. Each is looked for only when those before it have changed nothing.</summary>
    public static IEnumerable<Obstacle> Of(Convergence study, NormJudgement[] judgements)
    {
        bool passes = judgements.All(judged => judged.Judgement.Verdict == Verdict.Pass);
        Func<Obstacle?>[] againstAnyVerdict = [() => UnresolvedData(study), () => JumpInsideCell(study)];
        Func<Obstacle?>[] againstFailure =
        [
            () => NotSmooth(study, judgements),
            () => UnresolvedWave(study),
            () => ReferenceFloor(study, judgements),
            () => OtherAxis.Of(study, judgements),
            () => UnresolvedLayer(study),
        ];
        return againstAnyVerdict.Concat(passes ? [() => NothingLeft(study)] : againstFailure).Select(find => find()).OfType<Obstacle>();
    }

    /// <param name="whose">Whose cells or steps, as in "the finest".</param>
    public static Obstacle Unresolved(DataFeature feature, string whose)
    {
        var (what, extent, parts) = feature.IsInTime ? ("a pulse", "long", "steps") : ("a feature", "wide", "cells");
        return new(
            Cause.UnresolvedData,
            $"{feature.Field.Name} has {what} at {feature.Where}, about {feature.Width.Brief(1)} {extent}, that {whose} {parts} do not resolve");
    }

    /// <summary>With a step of zero where that is not known.</summary>
    private static Place Spacings(Convergence study, Level level) => new(
        level.Cell.Index().Aggregate(default(Point), (sizes, axis) => sizes.With(axis.Index, axis.Item)),
        study.IsFinished ? 0 : study.Problem.EndTime / level.Resolution.Steps);

    private static Obstacle? UnresolvedData(Convergence study)
    {
        var (cell, step) = Spacings(study, study.Levels[^1]);
        return DataFeatures.Of(study.Problem).UnresolvedBy(cell, step) is { } feature ? Unresolved(feature, "the finest") : null;
    }

    /// <summary>A solver that writes one constant everywhere would pass.</summary>
    private static Obstacle? NothingLeft(Convergence study)
    {
        if (study.Problem is not { Exact: { } exact, Time.End: var end })
        {
            return null;
        }

        var points = ProblemSamples.Interior(study.Problem.Domain);
        double Spread(double time) =>
            (points.Max(point => exact.At(point, time)) - points.Min(point => exact.At(point, time))) / study.Reference.Range.Size;
        return Spread(end) <= Thresholds.Imperceptible && Spread(0) > Thresholds.Negligible
            ? new(Cause.Untested, "the solution has decayed to a constant by the end, so its errors test nothing. Take an earlier `end`")
            : null;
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
                + "It needs meshes with a face there")
            : null;
    }

    private static bool IsInsideCell(DataFeature jump, Box box, Resolution resolution)
    {
        if (box.Mesh is { } mesh)
        {
            return new CellLocator(mesh).Locate(jump.Place.Point) is var (_, at)
                && Enumerable.Range(0, box.Dimension).Select(axis => at[axis]).Append(1 - at.X - at.Y - at.Z).Min() > FittedLevels.OnFace;
        }

        return resolution.Distortion > 0 || !FittedLevels.IsOnFace(jump, box, resolution.CellsAlong(jump.Variable));
    }

    /// <summary>Roughness lowers an order. It does not leave a large error standing, unless `exact` is no solution at all.</summary>
    private static Obstacle? NotSmooth(Convergence study, NormJudgement[] judgements)
    {
        var problem = study.Problem;
        if (Roughness.Of(problem, study.Scheme.Traits.Order) is not { } place)
        {
            return null;
        }

        string explanation = $"the solution is not smooth enough for the claimed order: {place}";
        if (Roughness.BreaksFlux(problem))
        {
            return new(Cause.NotSmooth, $"{explanation}. The flux jumps there, so `exact` solves the case only with a point source that it lacks");
        }

        double cell = Enumerable.Range(0, problem.Dimension).Max(axis => study.Levels[^1].Cell[axis] / problem.Domain.Length(axis));
        bool stands = judgements is [{ Judgement.Cause: Cause.Stalled or Cause.Grew or Cause.Remainder }, ..];
        return study.IsFinished && stands && study.FinestError > Misplacement * cell ? null : new(Cause.NotSmooth, explanation);
    }

    /// <summary>On the finer of the last two pairs, which must lie in the asymptotic range.</summary>
    private static Obstacle? UnresolvedWave(Convergence study)
    {
        var spacings = Spacings(study, study.Levels[Math.Max(0, study.Levels.Count - 2)]);
        var waves =
            from variable in Enumerable.Range(0, 4)
            where spacings[variable] > 0
            let field = Waves.Unresolved(study.Problem, variable, spacings[variable], Waves.TooCoarse)
            where field is not null
            let parts = variable == Expression.TimeVariable ? "steps" : "cells"
            select $"{field.Name} oscillates in {Expression.VariableNames[variable]} too fast for these {parts}";
        return waves.FirstOrDefault() is { } wave ? new(Cause.UnresolvedWave, wave) : null;
    }

    private static Obstacle? ReferenceFloor(Convergence study, NormJudgement[] judgements) =>
        study.Reference.Uncertainty > 0 && judgements.Any(judged => judged.Judgement.Floor == FloorKind.Known)
            ? new(
                Cause.Reference,
                "the reference is not accurate enough to judge by: its own error is about "
                + $"{(study.Reference.Uncertainty / study.Reference.Range.Size).Scientific(2)} times the range")
            : null;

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
