using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Core.Solutions;
using CdrVerify.Formats.Fields;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.References;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;

namespace CdrVerify.Verification.Checking;

/// <summary>The observed order of fields that were computed elsewhere.</summary>
internal sealed class ResultsCheck(Problem problem, IReadOnlyList<string> paths, ReadOptions reading)
{
    private static readonly StudyKind Kind = new("results", "Results", "Fields that were computed elsewhere, against the exact solution.");

    public double? ExpectedOrder { get; init; }

    public bool CellAverages { get; init; }

    /// <summary>The L2 order, once the plan has run.</summary>
    public double? Order { get; private set; }

    public Plan Plan(string repeat)
    {
        if (problem.Flow is not null)
        {
            throw new InputException(
                $"{problem.Name} is a shock tube, and --results takes only scalar cases. Write the exact values with `cdrverify solve` and "
                + "--scheme euler-exact, then use `cdrverify compare` with --columns u=density.");
        }

        if (problem.Exact is null)
        {
            throw new InputException(
                $"{problem.Name} has no exact solution to measure errors against. Add `exact` under [equation], or use `cdrverify gci`.");
        }

        if (problem.Domain.Mesh is not null)
        {
            throw new InputException($"{problem.Name} has a mesh for its domain, and --results can tell only of a box whether points cover it.");
        }

        var fields = paths.Select(path => (Path: path, Data: FieldFile.Read(path, reading, problem.Dimension))).ToArray();
        var scheme = new FinishedResults(new SchemeTraits { Order = ExpectedOrder ?? 2, ConvectiveOrder = ExpectedOrder, GradientOrder = 0 });
        var plan = new Plan($"Check of results for {problem.Title ?? problem.Name}", [scheme], repeat);
        string criterion = "The points cover the domain, and the error falls at "
            + (ExpectedOrder is { } order ? $"order {order.Brief()} or faster {JudgementText.Rule}." : "a steady order.");
        plan.Add(Kind.Topic(problem, criterion), "order", [scheme.Id], () => Investigate(scheme, fields));
        return plan;
    }

    /// <summary>The mean spacing. Among scattered points, one on a wall stands for half a cell.</summary>
    private static double[] Spacings(NodeLayout layout, Box box)
    {
        var axes = Enumerable.Range(0, box.Dimension);
        if (layout is TensorGrid grid)
        {
            return [.. grid.Axes.Select(line => (line[^1] - line[0]) / (line.Length - 1))];
        }

        bool OnWall(Point point, int axis) =>
            Math.Min(point[axis] - box.Lower[axis], box.Upper[axis] - point[axis]) <= Coverage.Rounding * box.Length(axis);
        double cells = layout.Points.Distinct().Sum(point => Math.Pow(0.5, axes.Count(axis => OnWall(point, axis))));
        return [.. axes.Select(_ => Math.Pow(box.Volume / cells, 1.0 / box.Dimension))];
    }

    private Finding Investigate(IScheme scheme, (string Path, FieldData Data)[] fields)
    {
        var examination = new Examination(problem, scheme, ExactReference.Of(problem));
        var seen = new List<(string Path, double H)>();
        foreach (var (path, data) in fields)
        {
            Solution solution;
            try
            {
                solution = new Solution(problem, data.Points, data.Values);
                solution = CellAverages ? CellAverageGrid.Reinterpret(solution) : solution;
            }
            catch (SolveException error)
            {
                return new(Verdict.Fail, $"{path}: {error.Message}");
            }

            double[] spacings = Spacings(solution.Layout, problem.Domain);
            double h = Level.GeometricMean(spacings);
            if (seen.Find(other => Math.Abs(other.H / h - 1) < RefinedAxes.SameSpacing) is { Path: { } twin })
            {
                throw new InputException(new Origin(path), $"has the same spacing as {twin}. Give each resolution once.");
            }

            seen.Add((path, h));
            int[] cells = [.. spacings.Select((spacing, axis) => (int)Math.Max(1, Math.Round(problem.Domain.Length(axis) / spacing)))];
            examination.Add(new Resolution(cells), solution, spacings);
        }

        var convergence = examination.Convergence with { HasClaim = ExpectedOrder is not null, IsFinished = true };
        Order = convergence.Order(Norm.L2).Number;
        return examination.Illustrate(convergence.JudgeOwnCase());
    }

    private sealed record FinishedResults(SchemeTraits Traits) : IScheme
    {
        public string Id => "results";

        public Solution Solve(Problem problem, Resolution resolution) => throw new NotSupportedException("Finished results cannot be refined.");
    }
}
