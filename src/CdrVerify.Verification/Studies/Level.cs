using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Verification.Studies;

/// <summary>One mesh of a convergence study.</summary>
internal sealed record Level(Resolution Resolution, double H, int Nodes, double Minimum, double Maximum, ErrorNorms Errors)
{
    public double Magnitude => Math.Max(-Minimum, Maximum);

    public static Level Of(Problem problem, Resolution resolution, Solution solution, Func<Solution, ErrorNorms>? errors = null) => new(
        resolution,
        resolution.MeshSize(problem.Domain),
        solution.Values.Count,
        solution.Minimum,
        solution.Maximum,
        errors?.Invoke(solution) ?? solution.Errors(problem.Exact ?? throw new InputException($"{problem.Name} has no exact solution.")));
}
