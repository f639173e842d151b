using System.CommandLine;
using System.Text.Json.Nodes;
using CdrVerify.Cli.Options;
using CdrVerify.Core;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;

namespace CdrVerify.Cli.Views;

/// <summary>The observed orders of a table's error columns as text, JSON and a figure.</summary>
internal sealed class OrderView(RefinementTable table, OrderAnalysis[] columns)
{
    public Verdict Verdict => columns.Select(column => column.Finding.Verdict).Worst();

    public void Print(PresentationOptions presentation, ParseResult parsed)
    {
        if (presentation.Json(parsed))
        {
            var result = ToJson(columns[0]);
            (result["verdict"], result["columns"]) = (Verdict.Word(), new JsonArray([.. columns.Select(ToJson)]));
            Output.Json(result);
            return;
        }

        presentation.Show(parsed, Table());
        foreach (var column in columns)
        {
            presentation.Say(parsed, $"{column.Finding.Verdict.Word()}: {column.Finding.Detail}");
            foreach (string level in LeftOut(column))
            {
                presentation.Say(parsed, $"  left out of the fit: {level}");
            }
        }
    }

    public IEnumerable<string> LeftOut(OrderAnalysis column) =>
        column.LeftOut.Select(level => $"{table.Size.Label} = {table.SizeAt(level.H).Brief()}, {level.Reason}");

    public Table Table()
    {
        static Entry[] Cells(OrderAnalysis column, int level) =>
            [Entry.Scientific(column.Errors[level]), Entry.Fixed(level == 0 ? null : column.Pairwise[level - 1])];
        Entry[] Row(double size, int level) =>
        [
            size is >= 1 and < int.MaxValue && double.IsInteger(size) ? (int)size : Entry.Brief(size),
            .. columns.SelectMany(column => Cells(column, level)),
        ];
        return new(
            "Errors and observed orders",
            [table.Size.Label, .. columns.SelectMany(column => (string[])[column.Name, "order"])],
            [.. table.Sorted(table.Size.Values).Select(Row)]);
    }

    public LineFigure Figure()
    {
        var curves = columns.Select(column => new Series(column.Name, column.Spacings, column.Errors));
        var slopes = columns.Select(column => Math.Round(column.Expected?.Least ?? column.Observed.Number ?? 0, 1));
        return new("Observed order", new("h", true), new("error", true), [.. curves]) { Slopes = [.. slopes.Where(slope => slope > 0).Distinct()] };
    }

    private static JsonObject ToJson(OrderAnalysis column) => new()
    {
        ["name"] = column.Name,
        ["verdict"] = column.Finding.Verdict.Word(),
        ["cause"] = column.Finding.Cause?.Word(),
        ["order"] = Output.Number(column.Observed.Number),
        ["state"] = column.State,
        ["detail"] = column.Finding.Detail,
        ["pairwise"] = new JsonArray([.. column.Pairwise.Select(Output.Number)]),
        ["left_out"] = new JsonArray([.. column.LeftOut.Select(level => new JsonObject { ["h"] = level.H, ["reason"] = level.Reason })]),
    };
}
