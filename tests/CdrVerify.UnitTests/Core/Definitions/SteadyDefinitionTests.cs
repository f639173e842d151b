#nullable enable
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>An order study cannot see a wrong τ, weight or limiter. These tests put a scheme's field into the equations that define it.</summary>
public class SteadyDefinitionTests
{
    /// <summary>The data are of order 1, and the nonlinear iterations stop at 1e-11.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>Far above the tolerance: what a field of another scheme must leave over.</summary>
    private const double ClearMiss = 1e-4;

    private const double Distortion = 0.2;

    private static readonly string[] Differences = ["fdm-central", "fdm-artificial", "fdm-weighted-upwind", "fdm-upwind"];
    private static readonly string[] VertexVolumes = ["fvm-central", "fvm-upwind", "fvm-hybrid", "fvm-power-law", "fvm-exponential"];
    private static readonly string[] CellRules = ["central", "upwind", "hybrid", "quick", "van-leer", "minmod"];
    private static readonly string[] Methods = ["galerkin", "supg", "gls", "asgs", "asgs-codina"];

    private static IEnumerable<string> Problems => DefinitionCases.SteadyNames;

    [Test]
    public void Differences_follow_their_rule([ValueSource(nameof(Differences))] string id, [Range(1, 3)] int dimension) =>
        AssertSolvesEveryProblem(id, dimension, Grid(dimension));

    [Test]
    public void Vertex_volumes_balance_their_fluxes([ValueSource(nameof(VertexVolumes))] string id, [Range(1, 3)] int dimension) =>
        AssertSolvesEveryProblem(id, dimension, Grid(dimension));

    [Test]
    public void Cell_volumes_balance_their_face_values([ValueSource(nameof(CellRules))] string rule, [Range(1, 3)] int dimension) =>
        AssertSolvesEveryProblem($"fvm-cell-{rule}", dimension, Grid(dimension));

    [Test]
    public void Elements_on_a_line_have_their_weight_and_tau([ValueSource(nameof(Methods))] string method, [Range(1, 3)] int degree) =>
        AssertSolvesEveryProblem($"fem-{method}-p{degree}", 1, new(4) { Distortion = Distortion });

    [Test]
    public void Triangles_have_their_weight_and_tau(
        [ValueSource(nameof(Methods))] string method, [Range(1, 3)] int degree, [Values("diffusive", "producing", "constant")] string name)
    {
        // Constant data on an even mesh are assembled in a way of their own.
        var resolution = new Resolution(3, 2) { Distortion = name == "constant" ? 0 : Distortion };
        Assert.That(Defect($"fem-{method}-p{degree}", name, 2, resolution), Is.LessThan(Tolerance));
    }

    [TestCase("fem-supg-p1", "backward-to-Neumann", 2)]
    [TestCase("fem-asgs-codina-p1", "constant", 2)]
    [TestCase("fem-gls-p2", "diffusive", 2)]
    [TestCase("fem-asgs-p2", "producing", 1)]
    [TestCase("fem-gls-p3", "forward-to-Robin", 1)]
    public void Tetrahedra_have_their_weight_and_tau(string id, string name, int cells) =>
        Assert.That(Defect(id, name, 3, new(cells) { Distortion = Distortion }), Is.LessThan(Tolerance));

    [Test]
    public void Petrov_Galerkin_has_its_test_function() => AssertSolvesEveryProblem("fem-pg", 1, new(5) { Distortion = Distortion });

    [Test]
    public void Ppv_has_its_nonlinear_term([ValueSource(nameof(Problems))] string name, [Values(1, 2)] int dimension) =>
        Assert.That(Defect("fem-ppv", name, dimension, new(4, 3) { Distortion = Distortion }), Is.LessThan(Tolerance));

    [Test]
    public void Afc_has_its_limiter([ValueSource(nameof(Problems))] string name, [Values(1, 2)] int dimension) =>
        Assert.That(Defect("fem-afc", name, dimension, new(5, 4) { Distortion = Distortion }), Is.LessThan(Tolerance));

    [Test]
    public void Afc_has_its_limiter_on_tetrahedra() => Assert.That(Defect("fem-afc", "backward-to-Dirichlet", 3, new(2)), Is.LessThan(Tolerance));

    [TestCase("fdm-artificial", "fdm-upwind")]
    [TestCase("fvm-power-law", "fvm-exponential")]
    [TestCase("fvm-cell-minmod", "fvm-cell-van-leer")]
    [TestCase("fem-asgs-p1", "fem-asgs-codina-p1")]
    [TestCase("fem-galerkin-p1", "fem-afc")]
    [TestCase("fem-gls-p1", "fem-ppv")]
    public void A_definition_rejects_a_related_scheme(string id, string definedId) =>
        Assert.That(Defect(id, "forward-to-Robin", 2, Grid(2), definedId), Is.GreaterThan(ClearMiss));

    private static Resolution Grid(int dimension) => dimension == 3 ? new(3, 2, 4) : new(5, 4);

    private static void AssertSolvesEveryProblem(string id, int dimension, Resolution resolution)
    {
        foreach (string name in Problems)
        {
            Assert.That(Defect(id, name, dimension, resolution), Is.LessThan(Tolerance), name);
        }
    }

    /// <summary>The most that the field leaves over in any equation or Dirichlet condition.</summary>
    private static double Defect(string id, string name, int dimension, Resolution resolution, string? definedId = null)
    {
        var problem = DefinitionCases.Named(name, dimension);
        var solution = SchemeCatalogue.Get(id).Solve(problem, resolution);
        var definition = Definition.Of(definedId ?? id, problem, resolution, solution.Points);
        double[] u = [.. solution.Values];
        return definition.Defect(definition.Residual(u, rate: new double[u.Length], time: 0), u, time: 0);
    }
}
