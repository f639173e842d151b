using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Verification.Studies;

/// <summary>Studies that ask for the same solve share it, for as long as the problem lives.</summary>
internal static class SharedSolves
{
    private static readonly ConditionalWeakTable<Problem, ConcurrentDictionary<(IScheme, Resolution, Type), Lazy<object>>> Known = [];

    public static Solution SolveOnce(this IScheme scheme, Problem problem, Resolution resolution) =>
        Once(scheme, problem, resolution, () => scheme.Solve(problem, resolution));

    /// <summary>Keeps only the errors, since the fields of every convergence study would fill the memory.</summary>
    public static Level MeasureOnce(this IScheme scheme, Problem problem, Resolution resolution) =>
        Once(scheme, problem, resolution, () => Level.Of(problem, resolution, scheme.Solve(problem, resolution)));

    private static T Once<T>(IScheme scheme, Problem problem, Resolution resolution, Func<T> compute)
        where T : class => (T)Known.GetOrCreateValue(problem).GetOrAdd((scheme, resolution, typeof(T)), _ => new(compute)).Value;
}
