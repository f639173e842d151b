using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Studies;

namespace CdrVerify.UnitTests.Verification.Judging;

/// <summary>The judge's verdicts on seeded solvers, in the three ways in which it meets one.</summary>
internal static class SyntheticSequences
{
    public const int PerKind = 500;

    public static IReadOnlyList<SyntheticSolver> All { get; } =
    [
        .. from family in Enum.GetValues<Family>()
           from isSound in family is Family.Remainder or Family.BlowingUp ? [false] : new[] { true, false }
           from seed in Enumerable.Range(0, PerKind)
           select new SyntheticSolver(family, isSound, seed),
    ];

    public static Judgement OfTable(SyntheticSolver solver) => Judge.Decide(solver.Table(), new(solver.Claim, solver.Claim));

    public static Judgement OfFields(SyntheticSolver solver) => Judge.Decide(solver.Fields(solver.Given), new(solver.Claim));

    /// <summary>With finer levels for as long as the judge asks for them.</summary>
    public static Judgement OfRefined(SyntheticSolver solver) => Enumerable.Range(solver.Given, SyntheticSolver.MostLevels - solver.Given + 1)
        .Select(count => (Count: count, Judgement: Judge.Decide(solver.Fields(count), new(solver.Claim))))
        .First(step => step.Count == SyntheticSolver.MostLevels || !LevelChoice.IsOpen(step.Judgement))
        .Judgement;

    /// <summary>All that the judge says of them, with other claims and with none. The mutation script compares these lines.</summary>
    public static IEnumerable<string> Outcomes() =>
        from solver in All
        from sequence in new[] { solver.Table(), solver.Fields(solver.Given), solver.Fields(2) }
        from claim in new ExpectedOrder[] { null, new(solver.Claim), new(solver.Claim, solver.Claim), new(0.5, 0.5), new(0.5) { Best = 3 } }
        let judgement = Judge.Decide(sequence, claim)
        let obstacles = new[] { Cause.UnresolvedData, Cause.JumpInsideCell, Cause.NotSmooth, Cause.Reference }
        select FormattableString.Invariant(
            $"{judgement.Verdict} {judgement.Cause} {judgement.Order.Number:F6} {judgement.AboveFloor} {judgement.Remainder?.Size:E5} ")
            + string.Join(' ', obstacles.Select(obstacle => judgement.Given(obstacle).Cause));
}
