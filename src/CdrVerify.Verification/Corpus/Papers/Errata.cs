using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;
using MathNet.Numerics.LinearAlgebra;

namespace CdrVerify.Verification.Corpus.Papers;

/// <summary>Where the sources are wrong. Each study pins both the correct value and the disagreement.</summary>
internal static class Errata
{
    /// <summary>Far above the printed digits, so a difference this large is no matter of rounding.</summary>
    private const double PlainDifference = 1e-3;

    /// <summary>From FEniCS for P1 to P3, and from FreeFEM too for P1 and P2.</summary>
    private static readonly double[] AsgsMaxima = [1.133032, 1.071569, 1.132094];

    public static void AddTo(Plan plan)
    {
        void Add(
            StudyKind source, string id, string title, Problem problem, string criterion, Func<IScheme, Finding> investigate, params string[] schemes)
        {
            var topic = source.Topic(problem, criterion) with { Id = $"erratum-{id}", Title = $"Erratum: {title}" };
            Array.ForEach(schemes, scheme => plan.ForScheme(topic, scheme, investigate));
        }

        Problem layers = BuiltIn.Problem("cdr-solv-constant-source"), bump = BuiltIn.Problem("sine-bump"), plane = BuiltIn.Problem("plane");
        Add(SourcePages.YangSilvester, "central-volumes", "the table for central finite volumes", BuiltIn.Problem("model-1d"),
            "They print the values of the artificial-diffusion scheme. The scheme gives those of central differences.",
            scheme => Misprint(scheme, "model-1d", "central", "artificial"), "fvm-central");
        Add(SourcePages.YangSilvester, "upwind-2d", "the 2D upwind table", BuiltIn.Problem("model-2d"),
            "Their table follows from the wrong coefficients b = 100 and c = −10.45058233. The scheme gives the table of artificial diffusion.",
            scheme => Finding.All(Misprint(scheme, "model-2d", "artificial", "misprinted-upwind"), WrongCoefficients()), "fdm-weighted-upwind");
        Add(SourcePages.CdrSolv, "asgs-overshoot", "ASGS does not remove the overshoot", layers,
            "The solution lies in [0, 1], but on 20 cells the maxima are 1.133032 (P1), 1.071569 (P2) and 1.132094 (P3).",
            scheme => Overshoot(scheme, layers), "fem-asgs-p1", "fem-asgs-p2", "fem-asgs-p3");
        Add(SourcePages.CdrSolv, "second-derivatives", "the program's second derivatives", bump,
            "The published program stores them in the wrong order, and its nodal error falls at order 2.0 for P2 and P3. The scheme reaches p + 1.",
            scheme => (Convergence.Measure(bump, scheme, StandardLevels.For(scheme, 2)) with { Norms = [Norm.Max] }).Judge(),
            "fem-asgs-p2", "fem-asgs-p3");
        Add(SourcePages.CdrSolv, "boundary-values", "the program's boundary values", plane,
            "The published program puts non-zero values at the wrong nodes, and returns this plane with an error of 3.75. The scheme reproduces it.",
            scheme => Polynomials.Investigate(plane, scheme, new Resolution(20)), "fem-asgs-p1", "fem-asgs-p2", "fem-asgs-p3");
        Add(SourcePages.CdrSolv, "diffusion-exponent", "the exponent of k", layers,
            "The paper prints k = 1e5, which gives a maximum below 1e-6. Its figures, with maxima near 1, need k = 1e-5.",
            scheme => PrintedExponent(scheme, layers), "fem-asgs-p1");
        Add(SourcePages.Yonzan, "petrov-galerkin-factor", "the Petrov–Galerkin listing lacks h/2 (figure 2)",
            BuiltIn.Line(PecletSweeps.BoundaryDriven(5)),
            "At Pe = 5 the method is exact at the nodes. The listing adds the diffusion β a for β a h/2, which smears the layer.",
            MissingFactor, "fem-pg");
        Add(SourcePages.Yonzan, "sign-of-reaction", "s > 0 destroys", BuiltIn.Line(PecletDamkohlerPlane.Line(1, 0.1, 1)),
            "The notes call s > 0 production. With + s u on the left, the value carried from the inflow decays.",
            Destruction, "fem-supg-p1");
    }

    private static Finding Misprint(IScheme scheme, string name, string correct, string printed)
    {
        var solution = scheme.SolveOnce(BuiltIn.Problem(name), new Resolution(5));
        double gap = FieldComparison.Of(solution, BuiltIn.Field($"published/{name}.{printed}")).Difference;
        return Finding.All(
            PublishedValues.Investigate(scheme, name, correct),
            Finding.Require(gap > PlainDifference, $"differs by {gap.Scientific(2)} from the table printed for it"));
    }

    private static Finding WrongCoefficients()
    {
        const double Diagonal = 100, Upstream = -39.54941767, Downstream = -10.45058233;
        var printed = BuiltIn.Field("published/model-2d.misprinted-upwind");
        var matrix = Matrix<double>.Build.Dense(16, 16, (i, j) => (j / 4 - i / 4, j % 4 - i % 4) switch
        {
            (0, 0) => Diagonal,
            (-1, 0) or (0, -1) => Upstream,
            (1, 0) or (0, 1) => Downstream,
            _ => 0,
        });
        var comparison = FieldComparison.Of((printed.Points, [.. matrix.Solve(Vector<double>.Build.Dense(16, 1))]), printed, 2);
        var finding = comparison.Within(PublishedValues.PrintedDigits, "the misprinted table");
        return finding with { Detail = $"the solution with the wrong coefficients {finding.Detail}" };
    }

    private static Finding Overshoot(IScheme scheme, Problem problem)
    {
        double maximum = scheme.SolveOnce(problem, new Resolution(20)).Maximum, expected = AsgsMaxima[scheme.Traits.ElementDegree!.Value - 1];
        return Finding.Require(Math.Abs(maximum - expected) <= 5e-7, $"maximum {maximum.Fixed(6)}, expected {expected.Fixed(6)}") with
        {
            Headline = maximum.Fixed(6),
        };
    }

    private static Finding PrintedExponent(IScheme scheme, Problem problem)
    {
        var asPrinted = problem with { Equation = problem.Equation with { Diffusion = new Field(1e5, "the diffusion") } };
        double printed = scheme.SolveOnce(asPrinted, new Resolution(20)).Maximum, meant = scheme.SolveOnce(problem, new Resolution(20)).Maximum;
        return Finding.Require(printed < 1e-6 && meant > 0.9, $"maximum {printed.Scientific(2)} with k = 1e5, and {meant.Fixed()} with k = 1e-5");
    }

    private static Finding MissingFactor(IScheme scheme)
    {
        var exact = PecletSweeps.BoundaryDriven(5);
        var method = PecletSweeps.Solve(scheme, exact);
        var listing = PecletSweeps.Solve(SchemeCatalogue.Get("fem-galerkin-p1"), exact with { K = exact.K + Peclet.Upwinding(5) * exact.A });
        double right = ProfileQuality.Of(method, exact).Error, wrong = ProfileQuality.Of(listing, exact).Error;
        string detail = $"nodal error {right.Scientific(2)} with the factor, {wrong.Fixed()} without";
        Series[] profiles = [Pictures.Profile(exact), Pictures.Profile(method, scheme.Id), Pictures.Profile(listing, "as listed")];
        return Finding.Require(right <= PecletSweeps.RoundOff && wrong > 0.5, detail) with
        {
            Figures = [Pictures.Profiles("Pe = 5 on 10 cells", profiles)],
        };
    }

    private static Finding Destruction(IScheme scheme)
    {
        double Halfway(double damkohler) => PecletSweeps.Solve(scheme, PecletDamkohlerPlane.Line(1, damkohler, 1)).At(new Point(0.5));
        double positive = Halfway(0.1), negative = Halfway(-0.1);
        return Finding.Require(positive < 0.9 && negative > 1.1, $"u(0.5) is {positive.Fixed()} with s = 1, and {negative.Fixed()} with s = −1");
    }
}
