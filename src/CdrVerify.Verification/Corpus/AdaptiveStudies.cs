using CdrVerify.Core;
using CdrVerify.Core.Adaptivity;
using CdrVerify.Core.Problems;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

internal static class AdaptiveStudies
{
    private const int Saving = 10;

    private static readonly StudyKind Kind = new(
        "adaptive",
        "Adaptive",
        "Bisection where an estimator puts the error. The table gives the effectivity index: the estimate over the true H1 error.");

    public static void AddTo(Plan plan)
    {
        foreach (var (name, nodes) in ((string, int)[])[("local-layer-1d", 100), ("local-layer-2d", 1500)])
        {
            foreach (var estimator in Enum.GetValues<Estimator>())
            {
                var problem = BuiltIn.Problem(name);
                string word = estimator.ToString().ToLowerInvariant();
                var (least, most) = Effectivities(estimator);
                var topic = Kind.Topic(problem, $"With at most {nodes.Text()} nodes, the H1 error is below that of a "
                    + $"uniform mesh with ten times as many. For P1 the effectivity index lies between {least.Brief()} and {most.Brief()}.");
                topic = topic with { Id = $"{name}-{word}", Title = $"{problem.Title}, {word} estimator" };
                foreach (string id in (string[])["fem-supg-p1", .. estimator == Estimator.Residual ? ["fem-supg-p2"] : (string[])[]])
                {
                    string command = $"cdrverify solve {name} --scheme {id} --adapt {nodes.Text()} --estimator {word}";
                    plan.ForScheme(topic, id, scheme => Investigate(problem, new(scheme, estimator, nodes)), command, problem: problem);
                }
            }
        }
    }

    /// <summary>The residual estimator is an upper bound with a moderate constant; recovery is asymptotically exact.</summary>
    private static (double Least, double Most) Effectivities(Estimator estimator) => estimator == Estimator.Residual ? (1, 10) : (0.8, 1.25);

    private static Finding Investigate(Problem problem, AdaptiveSolver solver)
    {
        var steps = solver.Steps(problem, new Resolution(8))
            .Select(step => (Step: step, Nodes: step.Solution.Values.Count, Errors: step.Solution.Errors(problem.Exact!)))
            .ToArray();
        var (last, scheme, degree) = (steps[^1], solver.Scheme, solver.Scheme.Traits.ElementDegree!.Value);
        int cells = (int)Math.Ceiling(Math.Pow(Saving * solver.MostNodes, 1.0 / problem.Dimension) / degree);
        Level[] uniform = [.. ((int[])[cells / 4, cells / 2, cells]).Select(count => scheme.MeasureOnce(problem, new Resolution(count)))];
        double effectivity = last.Step.Effectivity(last.Errors) ?? double.NaN;
        var (least, most) = Effectivities(solver.Estimator);
        var saving = Finding.Require(
            last.Nodes <= solver.MostNodes && last.Errors.H1 <= uniform[^1].Errors.H1,
            $"H1 error {last.Errors.H1?.Scientific(2)} on {last.Nodes.Text()} nodes; "
            + $"uniform: {uniform[^1].Errors.H1?.Scientific(2)} on {uniform[^1].Nodes.Text()}");
        Series Curve(string label, IEnumerable<(int Nodes, double? Value)> points) =>
            new($"{scheme.Id}, {label}", [.. points.Select(point => (double)point.Nodes)], [.. points.Select(point => point.Value ?? double.NaN)]);
        var honesty = Finding.Require(effectivity >= least && effectivity <= most, $"effectivity {effectivity.Fixed()}");
        return (degree == 1 ? Finding.All(saving, honesty) : saving) with
        {
            Headline = effectivity.Fixed(),
            Figures =
            [
                Pictures.WithMesh(last.Step.Solution, problem, $"{scheme.Id} on its {last.Nodes.Text()} nodes", scheme.Id),
                new LineFigure("H1 error against nodes", new("nodes", true), new("H1 error", true),
                [
                    Curve("adaptive", steps.Select(step => (step.Nodes, step.Errors.H1))),
                    Curve("estimate", steps.Select(step => (step.Nodes, (double?)step.Step.Estimate))),
                    Curve("uniform", uniform.Select(level => (level.Nodes, level.Errors.H1))),
                ]),
            ],
        };
    }
}
