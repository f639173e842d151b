using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.FiniteElement;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus;

/// <summary>A convergence study for each file in references/cases/manufactured.</summary>
internal static class ManufacturedSolutions
{
    /// <summary>Large enough to break every symmetry of the grid, small enough that no cell turns over.</summary>
    public const double Distortion = 0.2;

    private const string Criterion =
        "On three meshes or more, the order in L2, H1 and the maximum norm is the one that theory gives, within 0.2, both fitted and between the "
        + "finest two. The finest L2 error, relative to the solution, is also below (3/n)^q for n cells and order q.";

    private static readonly string[] QuickIn2D = ["convection-dominated-2d", "combined-2d"];

    private static readonly string[] QuickWithSupg = ["diffusion-dominated-2d", "reaction-dominated-2d", "robin-2d", "plate-with-hole"];

    private static readonly string[] QuickIn3D = ["fdm-central", "fvm-upwind", "fem-supg-p1"];

    private static readonly StudyKind Kind = new(
        "manufactured",
        "Manufactured",
        "A smooth solution is chosen, and the source and boundary data are derived from it. The table gives the L2 order. Where convection "
        + "dominates, theory promises less than p + 1: p + ½ for stabilised elements, and p for Galerkin.");

    public static void AddTo(Plan plan)
    {
        foreach (var problem in BuiltIn.Names("cases/manufactured").Select(BuiltIn.Problem).OrderBy(problem => problem.Dimension))
        {
            Add(plan, Kind.Topic(problem, Criterion), problem, 0);
        }

        // On square domains: ASGS takes h from a cell's volume, and in P2 loses its stability on cells both oblong and distorted.
        foreach (var problem in ((string[])["combined-1d", "robin-2d", "variable-diffusion-2d", "convection-dominated-2d"]).Select(BuiltIn.Problem))
        {
            var topic = Kind.Topic(problem, Criterion) with { Id = $"{problem.Name}-distorted", Title = $"{problem.Title}, distorted" };
            Add(plan, topic, problem, Distortion);
        }
    }

    public static void AddConvectionDominated(Plan plan)
    {
        static bool IsConvective(Problem problem) => problem.Dimension < 3 && Regime.Of(problem, new Resolution(1000)).Peclet > 1;
        foreach (var problem in BuiltIn.Names("cases/manufactured").Select(BuiltIn.Problem).Where(IsConvective))
        {
            Add(plan, Kind.Topic(problem, Criterion), problem, 0);
        }
    }

    public static Finding Investigate(Problem problem, IScheme scheme, IEnumerable<Resolution> levels)
    {
        // A scheme from elsewhere may have claimed less than it does.
        // Without diffusion, what a limiter clips near extrema can outweigh the h² term on these meshes, and falls faster.
        var measured = Convergence.Measure(problem, scheme, levels);
        bool clips = scheme.Traits.Limited && measured.Regime.Peclet > 1;
        var convergence = (measured with { Sharp = SchemeCatalogue.All.Contains(scheme) && !clips }).RefinedAsNeeded();
        var (orders, finest) = (convergence.Judge(), convergence.Levels[^1]);

        // The solutions have wavenumbers near 3, and the constant in front of (wavenumber · h)^q is below 1 for any sound scheme.
        double order = convergence.Regime.Peclet > 1 ? scheme.Traits.ConvectiveOrder ?? 0 : scheme.Traits.Order;
        double error = finest.Errors.L2 / (finest.Magnitude * Math.Sqrt(problem.Domain.Volume));
        double limit = Math.Pow(3.0 / finest.Resolution.AsGrid(problem.Domain).CellsAlong(0), order);
        var all = Finding.All(orders, Finding.Require(error <= limit, $"relative error {error.Scientific(2)} (limit {limit.Scientific(2)})"));
        return orders with { Verdict = all.Verdict, Detail = all.Detail };
    }

    private static void Add(Plan plan, Topic topic, Problem problem, double distortion)
    {
        Resolution[] Levels(IScheme scheme) => [.. StandardLevels.For(scheme, problem).Select(level => level with { Distortion = distortion })];
        plan.ForEachScheme(
            topic,
            problem,
            scheme => Investigate(problem, scheme, Levels(scheme)),
            refusal: scheme => scheme.Traits.Refusal(problem, Levels(scheme)[0])
                ?? Regime.Of(problem, Levels(scheme)[0]) switch
                {
                    { Peclet: > 1 } => PecletSweeps.Refusal(scheme),
                    { Reaction: > 1 } when scheme.Traits.CellCentred =>
                        "claims no order where s h² > k: its error next to a wall stays near k u″ / 4s",
                    { Dimension: 3 } when scheme is StabilizedScheme<Asgs> or StabilizedScheme<AsgsCodina> && scheme.Traits.ElementDegree == 2 =>
                        "claims no order on tetrahedra where diffusion dominates: its τ is too large there for the form to be coercive",
                    _ => null,
                },
            command: scheme => $"cdrverify converge {problem.Name} --scheme {scheme.Id}"
                + (distortion == 0 ? "" : $" --distort {distortion.Brief()}"),
            isLong: scheme => IsLong(problem, scheme, distortion));
    }

    /// <summary>A plain run has every 1D case and a choice of the others. The rest is for --full.</summary>
    private static bool IsLong(Problem problem, IScheme scheme, double distortion) => problem.Dimension switch
    {
        1 => false,
        2 when scheme.Traits.Limited => problem.Name != "combined-2d",
        2 when distortion == 0 && QuickIn2D.Contains(problem.Name) => false,
        2 => !(QuickWithSupg.Contains(problem.Name) && scheme.Id.StartsWith("fem-supg", StringComparison.Ordinal)),
        _ => !(problem.Name == "combined-3d" && QuickIn3D.Contains(scheme.Id)),
    };
}
