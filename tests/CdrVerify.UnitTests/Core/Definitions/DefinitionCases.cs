#nullable enable
using CdrVerify.Core.Problems;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>Problems on an oblong box. The data are polynomials, so that any quadrature of sufficient degree gives the same integrals.</summary>
internal static class DefinitionCases
{
    private static readonly string[] Extents = ["x = [0, 1.2]", "y = [0.1, 1]", "z = [-0.3, 0.7]"];
    private static readonly string[] Forward = ["1 + X/2", "0.6 + X/4 - Y/5", "0.5 + Y/3"];
    private static readonly string[] Backward = ["-1.2 + Y/4", "-0.8 + X/5", "-0.4 - Z/3"];
    private static readonly string[] Still = ["0", "0", "0"];

    private static readonly string[] Given = ["all = { dirichlet = 'X*X - Y + Z/2' }"];
    private static readonly string[] Jumping = ["all = { dirichlet = 0.2 }", "left = { dirichlet = 1 }"];
    private static readonly string[] GivenLeft = ["all = { robin = '0.3 + X*Y', alpha = '0.5 + Y' }", "left = { dirichlet = '1 + Y*Z' }"];
    private static readonly string[] GivenRight = ["all = { neumann = '0.02 + Y/30' }", "right = { dirichlet = '1 - Y' }"];

    private static readonly Dictionary<string, Data> Steady = new()
    {
        ["diffusive"] = new(K: "0.6 + X*X/5 + Y/4 + Z/7", A: Forward, S: "1 + X", F: "1 + X*Y - Z", GivenRight),
        ["forward-to-Dirichlet"] = new(K: "0.02 + X/100", A: Forward, S: "0.5", F: "1 - 3*X*X + Y", Given),
        ["backward-to-Dirichlet"] = new(K: "0.03 + Y/50", A: Backward, S: "0", F: "2*X - 1 + Z", GivenLeft),
        ["forward-to-Robin"] = new(K: "0.04", A: Forward, S: "14 + 3*X", F: "2 + Y", GivenLeft),
        ["backward-to-Neumann"] = new(K: "0.01 + X/50", A: Backward, S: "3", F: "X*X", GivenRight),
        ["producing"] = new(K: "0.02", A: Forward, S: "-1.5 - X/2", F: "0.5", GivenLeft),
        ["constant"] = new(K: "0.05", A: ["0.9", "-0.5", "0.3"], S: "2", F: "1.5", Jumping),
        ["still"] = new(K: "0.01", A: Still, S: "8", F: "1 + X", Jumping),
        ["diffusion-alone"] = new(K: "0.3 + X*X*X*X", A: Still, S: "0", F: "1", Given),
        ["no-diffusion"] = new(K: "0", A: Forward, S: "2", F: "1 + X", ["all = { neumann = 0 }", "left = { dirichlet = '1 + Y' }"]),
    };

    private static readonly Dictionary<string, Data> Transient = new()
    {
        ["jump-at-the-start"] = new(K: "0.1", A: Forward, S: "1", F: "X", Jumping),
        ["varying-coefficients"] = new(K: "0.1 + t/5", A: ["1 + t + X", "t"], S: "t", F: "1", GivenLeft),
        ["varying-source"] = new(K: "0.1", A: Backward, S: "0", F: "X + t*t", GivenRight),
        ["varying-value"] = new(K: "0.1", A: Forward, S: "0", F: "0", ["all = { dirichlet = 'X + t*t' }"]),
        ["varying-flux"] = new(K: "0.1", A: Forward, S: "0", F: "0", ["all = { neumann = 't' }", "left = { dirichlet = 1 }"]),
        ["varying-alpha"] = new(K: "0.1", A: Forward, S: "0", F: "0", ["all = { robin = 1, alpha = '1 + t' }"]),
        [SingularAtTheStart] = new(K: "0.1", A: Forward, S: "0", F: "1/sqrt(t)", Given),
    };

    public static string SingularAtTheStart => "singular-at-the-start";

    public static IEnumerable<string> SteadyNames => Steady.Keys;

    public static IEnumerable<string> TransientNames => Transient.Keys;

    /// <summary>X, Y and Z stand for the coordinates, and are zero beyond the dimension.</summary>
    public static Problem Named(string name, int dimension)
    {
        var data = Steady.GetValueOrDefault(name) ?? Transient[name];
        string text = $"""
            [domain]
            {string.Join('\n', Extents[..dimension])}
            [equation]
            diffusion = '{data.K}'
            velocity = ['{string.Join("', '", data.A[..dimension])}']
            reaction = '{data.S}'
            source = '{data.F}'
            [boundary]
            {string.Join('\n', data.Sides)}
            {(Transient.ContainsKey(name) ? "[time]\nend = 0.9\ninitial = '0.4 + X*X - Y'" : "")}
            """;
        return Cases.Parse(text.Replace('X', 'x').Replace('Y', dimension > 1 ? 'y' : '0').Replace('Z', dimension > 2 ? 'z' : '0'));
    }

    private sealed record Data(string K, string[] A, string S, string F, string[] Sides);
}
