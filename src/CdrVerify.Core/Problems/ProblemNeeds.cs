using static CdrVerify.Core.Problems.Feature;

namespace CdrVerify.Core.Problems;

/// <summary>Reads off a problem's data which features a scheme must take to solve it.</summary>
internal static class ProblemNeeds
{
    public static FeatureSet Needs(this Problem problem)
    {
        var box = problem.Domain;
        var points = ProblemSamples.Interior(box);
        double[] Values(Field field) => [.. field.At(points, 0), .. field.At(points, problem.EndTime)];
        double[] velocities = [.. problem.Velocity.SelectMany(Values)];
        BoundaryCondition[] conditions = [.. problem.Conditions];
        (Feature Feature, bool IsNeeded)[] needs =
        [
            (problem.Time is null ? Steady : Transient, true),
            (Diffusion, !problem.Diffusion.IsZero),
            (Walls, conditions.Length > 0),
            (Source, !problem.Source.IsZero),
            (VariableSource, !problem.Source.IsConstant),
            (Conservative, problem.IsConservative),
            (Dirichlet, conditions.Any(rule => rule.Kind == BoundaryKind.Dirichlet && !rule.Value.IsZero)),
            (Convection, velocities.Any(component => component != 0)),
            (NegativeVelocity, velocities.Min() < 0),
            (TurningVelocity, velocities.Min() < 0 && velocities.Max() > 0),
            (Reaction, !problem.Reaction.IsZero),
            (NegativeReaction, Values(problem.Reaction).Min() < 0),
            (Neumann, conditions.Any(rule => rule.Kind == BoundaryKind.Neumann)),
            (Robin, conditions.Any(rule => rule.Kind == BoundaryKind.Robin)),
            (VariableDiffusion, !problem.Diffusion.IsConstant || conditions.Any(rule => !rule.Alpha.IsConstant)),
            (VariableVelocity, problem.Velocity.Any(component => !component.IsConstant)),
            (VariableReaction, !problem.Reaction.IsConstant),
            (OblongDomain, Enumerable.Range(0, box.Dimension).Any(axis => box.Lower[axis] != 0 || box.Upper[axis] != 1)),
            (Periodic, Enumerable.Range(0, box.Dimension).Any(box.IsPeriodic)),
            (TransientBoundary, conditions.Any(rule => rule.DependsOnTime || rule.Alpha.DependsOnTime)),
            (TransientCoefficients, problem.Equation.Coefficients.Any(field => field.DependsOnTime)),
        ];
        return FeatureSet.Of(needs.Where(need => need.IsNeeded).Select(need => need.Feature));
    }
}
