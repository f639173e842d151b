using CdrVerify.Core.Problems;
using CdrVerify.Core.Solutions;

namespace CdrVerify.Core.Schemes;

/// <summary>A way to solve a problem. <see cref="Solve"/> may be called from several threads at once.</summary>
public interface IScheme
{
    string Id { get; }

    SchemeTraits Traits { get; }

    Solution Solve(Problem problem, Resolution resolution);
}
