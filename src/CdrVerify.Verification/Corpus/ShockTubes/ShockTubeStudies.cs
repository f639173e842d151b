using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Euler;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.ShockTubes;

/// <summary>The studies of the Euler schemes, on the corpus and on a user's own tube.</summary>
internal static class ShockTubeStudies
{
    private const string Equations = "∂ρ/∂t + ∂(ρu)/∂x = 0,  ∂(ρu)/∂t + ∂(ρu² + p)/∂x = 0,  ∂E/∂t + ∂(u(E + p))/∂x = 0";

    private static readonly StudyKind Kind = new(
        "shock-tubes", "Shock tubes", "The 1D Euler equations of an ideal gas, against exact solutions. The table gives the L1 rate of the density.");

    private static readonly Problem SmoothWave =
        new DensityWave(new(1.4), new(1, 0.8, 0.6), Height: 0.2, Centre: 0.4, Width: 0.08)
            .ToProblem("density-wave", new(1, new(0), new(1)), 0.25) with
        {
            Title = "A smooth density wave",
        };

    public static void AddTo(Plan plan)
    {
        string[] tests = [.. StarStates.Published.Select(row => $"{row.Case}:  {States(BuiltIn.Problem(row.Case).Flow!)}")];
        const string printed =
            "Toro's tables 4.1 and 4.3 (read second-hand, in code that quotes them) are met to five decimals, or to 1e-5 of the value.";
        plan.ForScheme(new(Kind, "toro-table", "Toro's table", tests, printed), "euler-exact", StarStates.CompareWithToro);
        var smooth = Topic(SmoothWave, "The L1 error of the density falls at the claimed order or faster, within 0.2.");
        foreach (var scheme in Solvers(plan).Where(scheme => scheme is not ExactScheme))
        {
            plan.ForScheme(smooth, scheme.Id, VerifyOrder);
        }

        const string plateau =
            " On 400 cells, the middle half of the state between contact and shock is within 0.005 (finite volumes) or 0.02 (elements).";
        AddTube(plan, BuiltIn.Problem("sod"), Sod, furtherCriterion: plateau);
        AddTube(plan, BuiltIn.Problem("sod-reversed"), Sod, furtherCriterion: plateau);
        foreach (string name in (string[])["toro-2", "toro-3", "toro-4", "toro-5"])
        {
            AddTube(plan, BuiltIn.Problem(name), On([new(50), new(100), new(200)]));
        }

        AddTube(plan, BuiltIn.Problem("toro-1"), On([.. GasConvergence.StandardLevels, new(800), new(1600)]), isLong: true);
        AddTube(plan, BuiltIn.Problem("sod-leaving"), On(GasConvergence.StandardLevels), isLong: true);
    }

    /// <param name="arguments">The case and its settings, as the command line gave them.</param>
    public static void AddCase(Plan plan, Problem problem, string arguments) =>
        AddTube(plan, problem, On(GasConvergence.StandardLevels), arguments: arguments);

    public static Finding VerifyOrder(IScheme scheme) => GasConvergence.Measure(SmoothWave, scheme, [new(150), new(300), new(600)]).JudgeOrder();

    public static Finding Sod(Problem problem, IScheme scheme) =>
        Investigate(problem, scheme, GasConvergence.StandardLevels, plateauLimit: scheme.Id == "euler-hllc" ? 0.005 : 0.02);

    /// <param name="plateauLimit">Given for Sod's tube, which every scheme must also survive.</param>
    public static Finding Investigate(Problem problem, IScheme scheme, IReadOnlyList<Resolution> levels, double? plateauLimit = null)
    {
        GasConvergence study;
        try
        {
            study = GasConvergence.Measure(problem, scheme, levels).RefinedAsNeeded();
        }
        catch (SolveException error) when (!scheme.Traits.KeepsPositivity && plateauLimit is null)
        {
            return new(Verdict.Weakness, $"the method does not keep density and pressure positive, and does not survive this test: {error.Message}")
            {
                Headline = "breaks down",
                LacksSolution = true,
            };
        }

        var finding = study.Judge();
        if (scheme is ExactScheme)
        {
            return finding;
        }

        Finding[] parts = plateauLimit is { } limit ? [finding, StarStates.Plateau(study.Runs.First(run => run.Cells == 400), limit)] : [finding];
        return Finding.All(parts) with
        {
            Headline = finding.Headline,
            Tables = [.. parts.SelectMany(part => part.Tables)],
            Figures = [.. study.Runs.Where(run => run.Cells is 100 or 400).SelectMany(run => run.Profiles()), .. finding.Figures],
        };
    }

    private static IEnumerable<IScheme> Solvers(Plan plan) => plan.Schemes.Where(scheme => scheme.Traits.SolvesEuler);

    private static Func<Problem, IScheme, Finding> On(IReadOnlyList<Resolution> levels) => (problem, scheme) => Investigate(problem, scheme, levels);

    private static void AddTube(
        Plan plan,
        Problem problem,
        Func<Problem, IScheme, Finding> investigate,
        string furtherCriterion = "",
        string? arguments = null,
        bool isLong = false)
    {
        var topic = Topic(problem, GasConvergence.Criterion + furtherCriterion);
        foreach (var scheme in Solvers(plan))
        {
            string? command = arguments is null ? null : Plan.RunAgain($"{arguments} --scheme {scheme.Id}");
            plan.ForScheme(topic, scheme.Id, chosen => investigate(problem, chosen), command, isLong, problem);
        }
    }

    private static string States(GasFlow flow) => $"{flow.Left.Describe()}  |  {flow.Right.Describe()}";

    private static Topic Topic(Problem problem, string criterion)
    {
        var (flow, box) = (problem.Flow!, problem.Domain);
        string start = flow is DensityWave wave
            ? $"{wave.Stream.Describe()}, with {wave.Height.Brief()} exp(−((x − {wave.Centre.Brief()})/{wave.Width.Brief()})²) added to ρ"
            : $"{States(flow)},  meeting at x = {((ShockTube)flow).Interface.Brief()}";
        string setting = $"γ = {flow.Gas.Gamma.Brief()},  on [{box.Lower.X.Brief()}, {box.Upper.X.Brief()}] with open ends,  "
            + $"until t = {problem.EndTime.Brief()}";
        return new(Kind, problem.Name, problem.Title ?? problem.Name, [Equations, setting, start], criterion);
    }
}
