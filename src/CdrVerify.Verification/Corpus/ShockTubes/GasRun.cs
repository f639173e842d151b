using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Euler;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Corpus.ShockTubes;

/// <summary>One solution of the Euler equations, beside the exact one.</summary>
internal sealed record GasRun(Problem Problem, IScheme Scheme, Resolution Resolution, Solution Solution)
{
    public GasFlow Flow => Problem.Flow!;

    public GasSolution Gas => Solution.Gas!;

    public int Cells => Resolution.CellsAlong(0);

    public double H => Resolution.MeshSize(Problem.Domain);

    public static GasRun Of(Problem problem, IScheme scheme, Resolution resolution) =>
        new(problem, scheme, resolution, scheme.Solve(problem, resolution));

    /// <summary>At the nodes, weighted by their volumes. A jump has no H1 norm.</summary>
    public GasErrors Errors(int variable = 0)
    {
        double[] errors = [.. Solution.Points.Select((point, node) => Gas.States[node][variable] - Flow.Exact(point.X, Problem.EndTime)[variable])];
        double l1 = errors.Zip(Solution.Layout.Volumes, (error, volume) => Math.Abs(error) * volume).Sum();
        return new(l1, Solution.Layout.DiscreteNorms(errors) with { H1 = null });
    }

    /// <summary>Density, velocity and pressure, each over the exact solution.</summary>
    public LineFigure[] Profiles()
    {
        var box = Problem.Domain;

        // A point on either side of each jump draws it upright.
        double nudge = 1e-9 * box.Length(0);
        var edges = (Flow as ShockTube)?.Edges(Problem.EndTime).SelectMany(x => (double[])[x - nudge, x + nudge]) ?? [];
        double[] xs = [.. edges.Where(x => x > box.Lower.X && x < box.Upper.X).Concat(box.Divide(0, 400)).Order()];
        string Title(string name) => $"{char.ToUpperInvariant(name[0])}{name[1..]} on {Cells.Text()} cells";
        return [.. GasState.Names.Select((name, variable) => new LineFigure(Title(name), new("x"), new(name),
        [
            new("exact", xs, Array.ConvertAll(xs, x => Flow.Exact(x, Problem.EndTime)[variable]), SeriesStyle.Reference),
            Pictures.Profile(new Solution(Solution.Layout, Gas.Values(variable)), Scheme.Id),
        ]))];
    }
}

internal sealed record GasErrors(double L1, ErrorNorms Others);
