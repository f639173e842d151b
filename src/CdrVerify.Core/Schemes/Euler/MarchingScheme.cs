using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Core.Schemes.Euler;

/// <summary>An explicit scheme, whose every step is the CFL number times the time in which the fastest wave crosses a cell.</summary>
internal sealed class MarchingScheme(string id, SchemeTraits traits, double mostCfl, Func<Problem, Resolution, GasMarch> start) : IScheme
{
    /// <summary>At first the data do not show the speed of the waves that they will make, so this many steps are a fifth as long.</summary>
    private const int CautiousSteps = 5;

    /// <summary>Nodes times steps. More is an end time in the wrong units rather than a wish.</summary>
    private const double MostUpdates = 1e10;

    public string Id => id;

    public SchemeTraits Traits => traits;

    public double DefaultCfl => 0.9 * mostCfl;

    public Solution Solve(Problem problem, Resolution resolution)
    {
        Solvability.RequireSupport(this, problem, resolution);
        double cfl = resolution.Cfl ?? DefaultCfl;
        if (!(cfl > 0 && cfl <= mostCfl))
        {
            throw new InputException($"{id} is stable for a CFL number above 0 and up to {mostCfl.Brief()}. Give --cfl a value in that range.");
        }

        var march = start(problem, resolution);
        Solution Now(int taken, double time) => new GasSolution([.. march.States], taken, march.Inflow).On(march.Grid, time);
        resolution.OnStep?.Invoke(Now(0, 0));
        int steps = 0;
        for (double remaining = problem.EndTime; remaining > 0; steps++)
        {
            double step = cfl * march.Spacing / march.FastestWave();
            if (steps == 0 && remaining / step * Math.Max(march.States.Length, 10) > MostUpdates)
            {
                throw new InputException(
                    $"reaching t = {remaining.Brief()} on {resolution.Describe(1)} cells would take about {(remaining / step).Brief(2)} steps. "
                    + "Use fewer cells, a larger CFL number or an earlier end.");
            }

            step = Math.Min(remaining, steps < CautiousSteps ? step / 5 : step);
            remaining -= step;
            if (!march.Advance(step))
            {
                int node = Array.FindIndex(march.States, state => !state.IsPhysical);
                throw new SolveException(
                    $"{id} lost positivity at {march.Grid.Points[node].Describe(1)}, t = {(problem.EndTime - remaining).Brief(3)}: "
                    + $"{march.States[node].Describe()}. {(traits.KeepsPositivity ? "Try a smaller --cfl" : "Use euler-hllc, which keeps it")}.");
            }

            resolution.OnStep?.Invoke(Now(steps + 1, problem.EndTime - remaining));
        }

        return Now(steps, problem.EndTime);
    }
}
