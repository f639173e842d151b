using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Verification.Studies;

/// <summary>One mesh of a convergence study.</summary>
/// <param name="Magnitude">The solution's largest absolute value.</param>
internal sealed record Level(Resolution Resolution, double H, int Nodes, double Magnitude, ErrorNorms Errors)
{
    public static Level Of(Problem problem, Resolution resolution, Solution solution, Func<Solution, ErrorNorms>? errors = null) => new(
        resolution,
        resolution.MeshSize(problem.Domain),
        solution.Values.Count,
        solution.Magnitude,
        errors?.Invoke(solution) ?? solution.Errors(problem.Exact ?? throw new InputException($"{problem.Name} has no exact solution.")));
}
