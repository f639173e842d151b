using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes.Time;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Core.Schemes;

/// <summary>A scheme that the library assembles and solves.</summary>
public abstract class DiscreteScheme : IScheme
{
    private protected DiscreteScheme(string id, SchemeTraits traits) => (Id, Traits) = (id, traits);

    public string Id { get; }

    public SchemeTraits Traits { get; init; }

    public Solution Solve(Problem problem, Resolution resolution)
    {
        Solvability.RequireSupport(this, problem, resolution);
        Solvability.RequireUniqueSolution(problem);
        var discretization = Discretize(problem, resolution);
        if (problem.Time is not null)
        {
            return new TimeMarch(problem, resolution, discretization).Run();
        }

        var system = discretization.Assemble(0);
        return new Solution(
            discretization.Layout,
            discretization is INonlinearDiscretization nonlinear ? nonlinear.Solve(system) : discretization.SolveLinear(system));
    }

    internal abstract IDiscretization Discretize(Problem problem, Resolution resolution);
}
