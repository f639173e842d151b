using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Euler;

/// <summary>A solution of the Euler equations on the whole line, of which a problem's domain shows a stretch.</summary>
/// <param name="Left">The undisturbed gas beyond the left end.</param>
internal abstract record GasFlow(IdealGas Gas, GasState Left, GasState Right)
{
    public abstract GasState Exact(double x, double time);

    /// <summary>The value at t = 0 of a node at x that stands for the stretch from low to high.</summary>
    public abstract Conserved Initial(double x, double low, double high);

    /// <summary>The scalar equation of the result is empty: no scheme that would read it takes a gas.</summary>
    public Problem ToProblem(string name, Box domain, double end)
    {
        var nothing = new Field(0, "nothing");
        return new(name, domain, new(nothing, [nothing], nothing, nothing), []) { Flow = this, Time = new(end, nothing) };
    }
}
