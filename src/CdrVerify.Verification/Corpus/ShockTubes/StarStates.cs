using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Schemes.Euler;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Corpus.ShockTubes;

/// <summary>The uniform states on either side of the contact.</summary>
internal static class StarStates
{
    /// <summary>Toro prints five decimals or six digits, and the data of his fifth test are themselves rounded to six digits.</summary>
    private const double HalfLastDecimal = 5e-6, SixDigits = 1e-5;

    private static readonly string[] Quantities = ["p*", "u*", "ρ* left", "ρ* right"];

    public static IReadOnlyList<(string Case, double[] Values)> Published { get; } = [.. BuiltIn.NamedRows("published/toro.star-states")];

    /// <summary>The states are read off the scheme's field, midway between the waves.</summary>
    public static Finding CompareWithToro(IScheme scheme)
    {
        var rows = Published.SelectMany(row => Computed(BuiltIn.Problem(row.Case), scheme)
            .Select((value, i) => (row.Case, Quantity: Quantities[i], Printed: row.Values[i], Value: value))).ToArray();
        string[] wrong = [.. rows.Where(row => !(Math.Abs(row.Value - row.Printed) <= Math.Max(HalfLastDecimal, SixDigits * Math.Abs(row.Printed))))
            .Select(row => $"{row.Case}: {row.Quantity} is {row.Value.Brief(7)}, printed {row.Printed.Brief()}")];
        string detail = wrong.Length == 0 ? $"all {rows.Length.Text()} values agree with the printed ones" : string.Join("; ", wrong);
        return Finding.Require(wrong.Length == 0, detail) with
        {
            Headline = $"{(rows.Length - wrong.Length).Text()} of {rows.Length.Text()}",
            Tables = [new("Published and computed values", ["test", "quantity", "published", "computed"],
                [.. rows.Select(row => (Entry[])[row.Case, row.Quantity, Entry.Brief(row.Printed), Entry.Brief(row.Value, 8)])])],
        };
    }

    /// <summary>Over the middle half of the stretch between the contact and the shock, since any scheme smears both.</summary>
    public static Finding Plateau(GasRun run, double limit)
    {
        var tube = (ShockTube)run.Flow;
        double[] edges = tube.Edges(run.Problem.EndTime);
        var (shock, exact) = tube.Left.Pressure > tube.Right.Pressure ? (edges[3], tube.Waves.StarRight) : (edges[1], tube.Waves.StarLeft);
        double middle = (shock + edges[2]) / 2, reach = Math.Abs(shock - edges[2]) / 4;
        GasState[] inside = [.. run.Gas.States.Where((_, node) => Math.Abs(run.Solution.Points[node].X - middle) <= reach)];
        double[] gaps = [.. GasState.Names.Select((_, variable) => inside.Max(state => Math.Abs(state[variable] - exact[variable])))];
        string detail = $"the state between contact and shock is within {gaps.Max().Scientific(2)}, limit {limit.Brief()}";
        return Finding.Require(gaps.Max() <= limit, detail) with
        {
            Tables = [new($"Largest error between contact and shock, on {run.Cells.Text()} cells", ["scheme", .. GasState.Names, "limit"],
                [[run.Scheme.Id, .. gaps.Select(gap => Entry.Scientific(gap)), Entry.Brief(limit)]])],
        };
    }

    private static double[] Computed(Problem problem, IScheme scheme)
    {
        var run = GasRun.Of(problem, scheme, new(400));
        double[] edges = ((ShockTube)run.Flow).Edges(problem.EndTime);
        GasState Near(double x) => run.Gas.States[run.Solution.Points.Index().MinBy(node => Math.Abs(node.Item.X - x)).Index];
        GasState left = Near((edges[1] + edges[2]) / 2), right = Near((edges[2] + edges[3]) / 2);
        return [left.Pressure, right.Velocity, left.Density, right.Density];
    }
}
