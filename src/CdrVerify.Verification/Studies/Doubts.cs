using CdrVerify.Core;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;

namespace CdrVerify.Verification.Studies;

/// <summary>Known reasons why a correct scheme does not converge on a user's own case.</summary>
internal static class Doubts
{
    /// <summary>Of the equation's terms: above the rounding of constants that were typed with seven digits.</summary>
    private const double Misfit = 1e-6;

    /// <summary>Clauses to add to a finding's detail.</summary>
    public static string Of(Convergence study)
    {
        string?[] doubts = [(study.Scheme as DiscreteScheme)?.Caveat(study.Problem, study.Levels[^1].Resolution), SourceMisfit(study.Problem)];
        return string.Concat(doubts.OfType<string>().Select(doubt => $"; {doubt}"));
    }

    private static string? SourceMisfit(Problem problem)
    {
        if (problem.Exact?.Expression is not { } u || problem.Source.Text is null)
        {
            return null;
        }

        var points = ProblemSamples.Interior(problem.Domain);
        try
        {
            double[] given = problem.Source.At(points, problem.EndTime);
            double[] needed = new Field(problem.Equation.SourceFor(u), "the source").At(points, problem.EndTime);
            double[] diffusion = new Field(problem.Equation.DiffusionTerm(u), "the diffusion term").At(points, problem.EndTime);
            double gap = Vectors.MaxNorm(Vectors.Subtract(given, needed));
            return gap > Misfit * Math.Max(Vectors.MaxNorm(given), Vectors.MaxNorm(diffusion))
                ? $"`source` differs by up to {gap.Scientific(2)} from what `exact` needs. Correct one, or leave `source` out"
                : null;
        }
        catch (InputException)
        {
            // A solution without second derivatives cannot be put into the equation.
            return null;
        }
    }
}
