#nullable enable
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>Every step, from the first, is put into the formula that docs/schemes.md gives for it.</summary>
public class StepperDefinitionTests
{
    /// <summary>Round-off, in equations with data of order 1.</summary>
    private const double Tolerance = 1e-11;

    private const int Steps = 3;

    private static readonly string[] Families = ["fdm-upwind", "fvm-central", "fvm-cell-quick", "fem-supg-p2"];

    private static IEnumerable<string> Problems => DefinitionCases.TransientNames;

    [Test]
    public void Each_step_follows_its_formula(
        [ValueSource(nameof(Families))] string id, [ValueSource(nameof(Problems))] string name, [Values] Stepper stepper)
    {
        var (problem, definition, levels) = March(id, name, 1, stepper);
        var start = name == DefinitionCases.SingularAtTheStart || stepper == Stepper.BackwardEuler ? Stepper.BackwardEuler : Stepper.CrankNicolson;
        var defects = Enumerable.Range(1, Steps).Select(step => Defect(problem, definition, levels, step, step == 1 ? start : stepper));
        Assert.That(defects, Is.All.LessThan(Tolerance));
    }

    [Test]
    public void A_step_in_the_plane_follows_its_formula([ValueSource(nameof(Families))] string id)
    {
        var (problem, definition, levels) = March(id, "varying-coefficients", 2, Stepper.CrankNicolson);
        Assert.That(Defect(problem, definition, levels, Steps, Stepper.CrankNicolson), Is.LessThan(Tolerance));
    }

    [Test]
    public void The_Dirichlet_value_holds_from_the_start([ValueSource(nameof(Families))] string id)
    {
        var (problem, definition, levels) = March(id, "jump-at-the-start", 2, Stepper.Bdf2);
        var expected = levels[0].Points.Select((point, node) => (definition.GivenValue(node) ?? problem.Time!.Initial).At(point));
        Assert.That(levels[0].Values, Is.EqualTo(expected).Within(Tolerance));
    }

    private static (Problem Problem, Definition Definition, List<Solution> Levels) March(string id, string name, int dimension, Stepper stepper)
    {
        var problem = DefinitionCases.Named(name, dimension);
        var levels = new List<Solution>();
        var resolution = new Resolution(3, 2) { Steps = Steps, Stepper = stepper, OnStep = levels.Add };
        var last = SchemeCatalogue.Get(id).Solve(problem, resolution);
        return (problem, Definition.Of(id, problem, resolution, last.Points), levels);
    }

    private static double Defect(Problem problem, Definition definition, List<Solution> levels, int step, Stepper formula)
    {
        double dt = problem.Time!.End / Steps;
        double time = step * dt;
        double[] now = [.. levels[step].Values];
        double[] before = [.. levels[step - 1].Values];
        double[] rate = formula == Stepper.Bdf2
            ? [.. now.Select((u, node) => (3 * u - 4 * before[node] + levels[step - 2].Values[node]) / (2 * dt))]
            : [.. now.Select((u, node) => (u - before[node]) / dt)];
        double[] residual = definition.Residual(now, rate, time);
        if (formula == Stepper.CrankNicolson)
        {
            residual = [.. residual.Zip(definition.Residual(before, rate, time - dt), (late, early) => (late + early) / 2)];
        }

        return definition.Defect(residual, now, time);
    }
}
