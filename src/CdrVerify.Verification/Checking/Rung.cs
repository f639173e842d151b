using CdrVerify.Core.Problems;
using CdrVerify.Verification.Corpus;

namespace CdrVerify.Verification.Checking;

/// <summary>One thing added to the rungs that it builds on. Its cases are references/cases/ladder/ladder-NAME-*.toml.</summary>
/// <param name="Advice">Where to look when it is the first to fail.</param>
internal sealed record Rung(string Name, string Advice, params string[] Prerequisites)
{
    public const string First = "diffusion", Last = "combined";

    private static readonly Rung[] Single =
    [
        new(First, "the diffusion term, the source, the solver's tolerance, and the coordinates that are written"),
        new("dirichlet", "which nodes get which boundary values, and how these reach the right-hand side", First),
        new("convection", "the sign, size and direction of the convection term, and of any stabilisation", First),
        new("negative-velocity", "|a| written for a, and the choice of the upwind side", First, "convection"),
        new("reaction", "the sign and the weight of the reaction term", First),
        new("neumann", "the outward normal, the factor k in k ∂u/∂n = g, and the order of the boundary stencil", First),
        new("robin", "the sign and the weight of alpha in k ∂u/∂n + alpha u = g", First),
        new("variable-diffusion", "the term ∇k·∇u, and where k is evaluated", First),
        new("variable-velocity", "where a is evaluated, and the term (∇·a) u of a flux form", First, "convection"),
        new("variable-reaction", "where s is evaluated", First, "reaction"),
        new("oblong-domain", "h = 1/n, a domain assumed to start at 0, and the spacings of two axes mixed up", First),
    ];

    public static IReadOnlyList<Rung> All { get; } =
    [
        .. Single,
        new("transient", "the initial value, the time at which the source is taken, and the stepper's order (see --time-order)", First),
        new(Last, "terms that meet: convection at a natural side, or k and a at a wall of an oblong cell", [.. Single.Select(rung => rung.Name)]),
    ];

    /// <summary>A suspect that is on no ladder.</summary>
    public static Rung Precision { get; } = new("precision", "the digits that are written, single precision, and the tolerance of the iteration");

    public IEnumerable<Problem> Problems => BuiltIn.Names("cases/ladder").Where(Owns).Select(BuiltIn.Problem);

    public bool Owns(string caseName) => caseName.StartsWith($"ladder-{Name}-", StringComparison.Ordinal);
}
