using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Core.Schemes.Time;

/// <summary>Advances M u′ + A u = b in equal steps. A matrix that does not depend on t is factored once.</summary>
internal sealed class TimeMarch(Problem problem, Resolution resolution, IDiscretization discretization)
{
    private readonly double dt = problem.EndTime / resolution.Steps;

    private readonly bool matrixVaries =
        problem.Equation.Coefficients.Concat(problem.Conditions.Select(rule => rule.Alpha)).Any(field => field.DependsOnTime);

    /// <summary>Without nodes on the walls, Dirichlet values are part of the load too.</summary>
    private readonly bool loadVaries = problem.Source.DependsOnTime
        || problem.Conditions.Any(rule => (rule.Kind != BoundaryKind.Dirichlet || discretization.Dirichlet.Nodes.Length == 0) && rule.DependsOnTime);

    private DiscreteSystem? latest;
    private (Stepper Stepper, ConstrainedSolver Solver)? factored;

    /// <summary>How many matrices have been factored.</summary>
    public int Factorizations { get; private set; }

    public Solution Run()
    {
        double[] u = InitialValues(), earlier = u;
        var before = resolution.Stepper == Stepper.BackwardEuler ? null : IfFinite(() => SystemAt(0));
        resolution.OnStep?.Invoke(new Solution(discretization.Layout, u));
        for (int step = 1; step <= resolution.Steps; step++)
        {
            double time = step == resolution.Steps ? problem.EndTime : step * dt;
            var now = SystemAt(time);
            var stepper = before is null || resolution.Stepper == Stepper.BackwardEuler ? Stepper.BackwardEuler
                : step == 1 ? Stepper.CrankNicolson
                : resolution.Stepper;
            double[] rightSide = RightSide(stepper, before ?? now, now, u, earlier);
            (earlier, u) = (u, Solver(stepper, before ?? now, now).Solve(rightSide, discretization.Dirichlet.Values(time)));
            before = now;
            resolution.OnStep?.Invoke(new Solution(discretization.Layout, u) { Time = time });
        }

        return new Solution(discretization.Layout, u) { Time = problem.EndTime };
    }

    /// <summary>
    /// Where the initial and the boundary value differ, as at a step inlet, the boundary holds: otherwise the step would
    /// arrive late.
    /// </summary>
    private double[] InitialValues()
    {
        var points = discretization.Layout.Points;
        var u = new double[points.Length];
        int[] free = [.. Enumerable.Range(0, u.Length).Where(node => !discretization.Dirichlet.Contains(node))];
        foreach (var (node, value) in free.Zip(problem.Time!.Initial.At(Array.ConvertAll(free, node => points[node]), 0)))
        {
            u[node] = value;
        }

        var dirichlet = discretization.Dirichlet;
        foreach (var (node, value) in dirichlet.Nodes.Zip(IfFinite(() => dirichlet.Values(0)) ?? dirichlet.Values(1e-9 * dt)))
        {
            u[node] = value;
        }

        return u;
    }

    /// <summary>Data such as 1/√t have no value at t = 0. The first step is then backward Euler's, which needs none.</summary>
    private static T? IfFinite<T>(Func<T> evaluate)
        where T : class
    {
        try
        {
            return evaluate();
        }
        catch (InputException)
        {
            // A fault that is not confined to t = 0 comes back in the first step.
            return null;
        }
    }

    private DiscreteSystem SystemAt(double time) => latest = latest is null || matrixVaries || loadVaries ? discretization.Assemble(time) : latest;

    private ConstrainedSolver Solver(Stepper stepper, DiscreteSystem before, DiscreteSystem now)
    {
        if (matrixVaries || factored?.Stepper != stepper)
        {
            var (massNow, massBefore, stiffness) = stepper switch
            {
                Stepper.BackwardEuler => (1, 0, 1),
                Stepper.Bdf2 => (1.5, 0, 1),
                _ => (0.5, 0.5, 0.5),
            };
            var matrix = now.Matrix.EmptyCopy();
            Vectors.AddScaled(matrix.Values, massNow / dt, now.Mass!.Values);
            Vectors.AddScaled(matrix.Values, massBefore / dt, before.Mass!.Values);
            Vectors.AddScaled(matrix.Values, stiffness, now.Matrix.Values);
            factored = (stepper, discretization.SolverFor(matrix, resolution.Solver, manyRightSides: !matrixVaries));
            Factorizations++;
        }

        return factored.Value.Solver;
    }

    private double[] RightSide(Stepper stepper, DiscreteSystem before, DiscreteSystem now, double[] u, double[] earlier)
    {
        var right = new double[u.Length];
        (double Weight, double[] Vector)[] terms = stepper switch
        {
            Stepper.BackwardEuler => [(1, now.Load), (1 / dt, now.Mass!.Multiply(u))],
            Stepper.Bdf2 => [(1, now.Load), (2 / dt, now.Mass!.Multiply(u)), (-0.5 / dt, now.Mass.Multiply(earlier))],
            _ =>
            [
                (0.5, now.Load),
                (0.5, before.Load),
                (0.5 / dt, now.Mass!.Multiply(u)),
                (0.5 / dt, before.Mass!.Multiply(u)),
                (-0.5, before.Matrix.Multiply(u)),
            ],
        };
        foreach (var (weight, vector) in terms)
        {
            Vectors.AddScaled(right, weight, vector);
        }

        return right;
    }
}
