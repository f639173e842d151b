using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Tests.Support;

internal sealed record Wrapped(string Id, SchemeTraits Traits, Func<Problem, Resolution, Solution> Solver) : IScheme
{
    public Solution Solve(Problem problem, Resolution resolution) => Solver(problem, resolution);
}
