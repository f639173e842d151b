using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Verification.Results;
using MathNet.Numerics;

namespace CdrVerify.Verification.Corpus;

/// <summary>
/// The size that theory allows an error in 1D. The solution is made of exp(λx), with k λ² − a λ = s. Where a cell resolves the larger root,
/// a scheme of order q leaves no more than the first Taylor term that it drops: (λh)^q / q! of the solution.
/// </summary>
internal static class ResolvedError
{
    public const string Criterion =
        "Wherever λh ≤ 1, with λ the larger root of k λ² − a λ = s, the nodal error is below (λh)^q / q! for order q.";

    /// <summary>Round-off, and what a nonlinear iteration leaves.</summary>
    private const double Floor = 1e-9;

    /// <param name="errors">As fractions of the exact solution's largest value.</param>
    public static Finding Judge(double order, int cells, IEnumerable<(AnalyticSolution Exact, double Error)> errors)
    {
        var resolved = errors.Select(point => (point.Exact, point.Error, Step: Wavenumber(point.Exact) / cells)).Where(point => point.Step <= 1 + Floor);
        var (error, limit, step) = resolved
            .Select(point => (point.Error, Limit: Floor + Math.Pow(point.Step, order) / SpecialFunctions.Gamma(order + 1), point.Step))
            .MaxBy(point => point.Error / point.Limit);
        return Finding.Require(error <= limit, $"error {error.Scientific(2)} at λh = {step.Brief(2)} (limit {limit.Scientific(2)})");
    }

    /// <summary>A source alone makes a parabola, which bends as much as a half wave does.</summary>
    private static double Wavenumber(AnalyticSolution line)
    {
        double root = (Math.Abs(line.A) + Math.Sqrt(line.A * line.A + 4 * line.K * Math.Abs(line.S))) / (2 * line.K);
        return line.F == 0 ? root : Math.Max(root, Math.PI);
    }
}
