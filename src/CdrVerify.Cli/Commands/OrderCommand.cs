using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using CdrVerify.Core;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;

namespace CdrVerify.Cli.Commands;

internal sealed class OrderCommand : Command
{
    /// <summary>Round-off for a solution of size 1, after a solve with a condition number of 1e5.</summary>
    private const double DefaultRoundOff = 1e-11;

    private readonly Argument<string> file = new("TABLE") { Description = "One row for each grid: its size, and one or more errors" };
    private readonly Option<string> expect = new("--expect") { Description = "The expected order, or one for each error column", HelpName = "P[,P...]" };
    private readonly Option<bool> atLeast = new("--at-least") { Description = "Let a higher order than expected pass" };
    private readonly Option<double?> tolerance = new("--tolerance") { Description = "How far the order may be from the expected one [default: 0.2]" };
    private readonly Option<double?> roundOff = new("--round-off") { Description = "Errors below this may be round-off [default: 1e-11]" };
    private readonly RefinementOptions refinement = new();
    private readonly PresentationOptions presentation = new();

    public OrderCommand()
        : base("order", "The observed order of a table of errors")
    {
        this.AddAll(file, expect, atLeast, tolerance, roundOff);
        refinement.AddTo(this);
        presentation.AddTo(this);
        SetAction(Execute);
    }

    private static JsonObject ToJson(OrderAnalysis column) => new()
    {
        ["name"] = column.Name,
        ["verdict"] = column.Finding.Verdict.Word(),
        ["order"] = Output.Number(column.Observed.Number),
        ["state"] = column.State,
        ["detail"] = column.Finding.Detail,
        ["pairwise"] = new JsonArray([.. column.Pairwise.Select(Output.Number)]),
        ["left_out"] = new JsonArray([.. column.LeftOut.Select(level => new JsonObject { ["h"] = level.H, ["reason"] = level.Reason })]),
    };

    private int Execute(ParseResult parsed)
    {
        var table = refinement.Read(parsed, parsed.GetRequiredValue(file));
        var quantities = table.Quantities(errors: true);
        var expected = Expectations(parsed, quantities.Length);
        double floor = parsed.Within(roundOff, 0, 1e-3) ?? DefaultRoundOff;
        OrderAnalysis[] columns = [.. quantities.Select((column, i) => new OrderAnalysis(column.Label, table.Spacings, table.Sorted(column.Values), expected[i], floor))];
        var verdict = columns.Select(column => column.Finding.Verdict).Worst();
        presentation.Plot(parsed, () => new LineFigure("Observed order", new("h", true), new("error", true), [.. columns.Select(column => new Series(column.Name, column.Spacings, column.Errors))])
        {
            Slopes = [.. columns.Select((column, i) => expected[i]?.Least ?? column.Observed.Number ?? 0).Select(order => Math.Round(order, 1)).Where(order => order > 0).Distinct()],
        });
        if (presentation.Json(parsed))
        {
            var result = ToJson(columns[0]);
            (result["verdict"], result["columns"]) = (verdict.Word(), new JsonArray([.. columns.Select(ToJson)]));
            Output.Json(result);
            return ExitCode.Of(verdict);
        }

        presentation.Show(parsed, new Table(
            "Errors and observed orders",
            [table.Size.Label, .. columns.SelectMany(column => (string[])[column.Name, "order"])],
            [.. table.Sorted(table.Size.Values).Select((size, level) => (Entry[])[RefinementOptions.SizeEntry(size), .. columns.SelectMany(column =>
                (Entry[])[Entry.Scientific(column.Errors[level]), Entry.Fixed(level == 0 ? null : column.Pairwise[level - 1])])])]));
        foreach (var column in columns)
        {
            presentation.Say(parsed, $"{column.Finding.Verdict.Word()}: {column.Finding.Detail}");
            foreach (var (h, reason) in column.LeftOut)
            {
                presentation.Say(parsed, $"  left out of the fit: {table.Size.Label} = {table.SizeAt(h).Brief()}, {reason}");
            }
        }

        return ExitCode.Of(verdict);
    }

    private ExpectedOrder?[] Expectations(ParseResult parsed, int count)
    {
        if (parsed.GetValue(expect) is not { } text)
        {
            parsed.Forbid("a table without --expect", atLeast, tolerance);
            return new ExpectedOrder?[count];
        }

        double width = parsed.Within(tolerance, 0, 1) ?? ExpectedOrder.DefaultTolerance;
        double[] orders = [.. text.Split(',').Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double order) ? order : double.NaN)];
        return !orders.All(order => order > width && double.IsFinite(order)) || (orders.Length != 1 && orders.Length != count)
            ? throw new InputException($"--expect {Spelling.Shorten(text)}: give one order above the tolerance, such as 1.5, or one for each of the {count.Text()} error column(s).")
            : [.. Enumerable.Range(0, count).Select(i => orders[i % orders.Length])
                .Select(order => new ExpectedOrder(order, parsed.GetValue(atLeast) ? double.PositiveInfinity : order) { Tolerance = width })];
    }
}
