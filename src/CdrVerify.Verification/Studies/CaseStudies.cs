using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Neural;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Corpus.Neural;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>Compares the schemes on a user's own problem.</summary>
internal static class CaseStudies
{
    /// <param name="arguments">The case and its settings, as the command line gave them.</param>
    public static void AddTo(Plan plan, Problem problem, string arguments, double accuracy)
    {
        Solvability.RequireUniqueSolution(problem);
        var comparison = new ReferenceComparison(problem);
        var suitability = new Suitability(problem, accuracy);
        var topic = Candidate.Kind.Topic(problem, problem.Exact is null
            ? ReferenceComparison.Criterion
            : $"In each norm for which there is a claim, the error falls at the claimed order or faster {JudgementText.Rule}. "
                + "Meshes are added until it does, or until they grow too large.");
        string Command(string id) => Plan.RunAgain($"{arguments} --scheme {id}");
        bool hasNetwork = plan.Schemes.Any(scheme => scheme.Id == PinnScheme.Name && scheme.Traits.Refusal(problem) is null);
        topic = hasNetwork ? topic with { Criterion = $"{topic.Criterion} {NetworkAccuracy.Criterion(NetworkAccuracy.Loose)}" } : topic;
        plan.ForEachScheme(
            topic,
            problem,
            scheme =>
            {
                var (finding, convergence) = problem.Exact is null ? comparison.Measure(scheme) : Converge(problem, scheme);
                return WithPicture(convergence is null ? finding : suitability.Assess(finding, convergence), problem, scheme);
            },
            command: scheme => Command(scheme.Id));
        if (hasNetwork)
        {
            // Training takes seconds, so a run of all schemes leaves it to --full.
            plan.ForScheme(
                topic,
                PinnScheme.Name,
                _ => NetworkAccuracy.Investigate(problem, NetworkAccuracy.Loose, cells: 20),
                Command(PinnScheme.Name),
                isLong: plan.Schemes.Count == SchemeCatalogue.All.Count,
                problem);
        }
    }

    private static (Finding, Convergence?) Converge(Problem problem, IScheme scheme)
    {
        var levels = StandardLevels.For(scheme, problem).FittedTo(problem).WithStepsFor(scheme, problem);
        var convergence = Convergence.Measure(problem, scheme, levels).RefinedUnlessRough();
        return (convergence.JudgeOwnCase().AndInTimeAlone(convergence), convergence);
    }

    private static Finding WithPicture(Finding finding, Problem problem, IScheme scheme)
    {
        var resolution = new Resolution(problem.Domain.Mesh is not null ? 1 : problem.Dimension < 3 ? 20 : 6);
        Solution solution;
        try
        {
            solution = scheme.Solve(problem, resolution);
        }
        catch (SolveException)
        {
            // This mesh is not one of those that were judged.
            return finding;
        }

        string cells = resolution.Describe(problem);
        string title = $"{(problem.Dimension == 1 ? scheme.Traits.ComparisonGroup : scheme.Id)} on {cells} cells";
        var range = new Table(
            $"Range of each solution on {cells} cells",
            ["scheme", "nodes", "minimum", "maximum"],
            [[scheme.Id, solution.Values.Count, Entry.Brief(solution.Minimum), Entry.Brief(solution.Maximum)]]);
        return finding with { Tables = [.. finding.Tables, range], Figures = [.. finding.Figures, Pictures.Of(solution, problem, title, scheme.Id)] };
    }
}
