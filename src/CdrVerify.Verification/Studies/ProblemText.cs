using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>States a problem in words and formulas, for the report.</summary>
internal static class ProblemText
{
    public static Topic Topic(this StudyKind kind, Problem problem, string criterion) =>
        new(kind, problem.Name, problem.Title ?? problem.Name, Lines(problem), criterion);

    public static IReadOnlyList<string> Lines(Problem problem)
    {
        static string Show(Field field) => field.Text ?? "derived from u";
        var box = problem.Domain;
        string domain = string.Join(" × ", Enumerable.Range(0, box.Dimension).Select(axis => $"[{box.Lower[axis].Brief()}, {box.Upper[axis].Brief()}]"));
        string velocity = string.Join(", ", problem.Velocity.Select(Show));
        List<string> lines =
        [
            $"−∇·(k∇u) + a·∇u + s u = f  on {domain}",
            $"k = {Show(problem.Diffusion)},  a = {(box.Dimension == 1 ? velocity : $"({velocity})")},  s = {Show(problem.Reaction)},  "
                + (problem.Source.Text is { } source ? $"f = {source}" : "f derived from u"),
        ];
        if (problem.Exact is { } exact)
        {
            lines.Add($"u = {Show(exact)}");
        }

        lines.AddRange(problem.Sides
            .GroupBy(side => string.Join("; else ", side.Rules.Select(rule => Describe(rule, problem))), side => side.Name)
            .Select(group => $"{string.Join(", ", group)}:  {group.Key}"));
        if (problem.Parameters.Count > 0)
        {
            lines.Add("with " + string.Join(", ", problem.Parameters.Select(pair => $"{pair.Key} = {pair.Value.Brief()}")));
        }

        return lines;
    }

    private static string Describe(BoundaryCondition rule, Problem problem)
    {
        string quantity = rule.Kind switch
        {
            BoundaryKind.Dirichlet => "u",
            BoundaryKind.Neumann => "k ∂u/∂n",
            _ => $"k ∂u/∂n + ({rule.Alpha.Text}) u",
        };
        string value = rule.Value.Text is { } text && rule.Value != problem.Exact ? $"= {text}" : "from the exact solution";
        return $"{quantity} {value}{(rule.Where is null ? "" : $" where {rule.Where.Text}")}";
    }
}
