using System.Buffers.Text;
using CdrVerify.Cli.Views;
using CdrVerify.Core;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;
using CdrVerify.Verification.Uncertainty;

namespace CdrVerify.Cli.Workbench;

/// <summary>The order or the GCI of a table that arrives in the request. Its name only labels messages.</summary>
internal static class TableAnalysis
{
    /// <summary>As `order` has it by default.</summary>
    private const double RoundOff = 1e-11;

    public static Analysis Of(Form form)
    {
        string verb = form.Choice("analysis", "order", "gci"), name = form.Or("name", "table.csv"), content = form.Fields.GetValueOrDefault("content") ?? "";
        byte[] bytes = Base64.IsValid(content) ? Convert.FromBase64String(content) : throw new FormException(null, "the table is not in Base64.");
        int? dimension = form["counts"].Length == 0 ? null : form.Count("counts", 1, 3);
        double? order = form.Number("order", 0.3, 20);
        var table = new RefinementTable(TableFile.Parse(bytes, new Origin(name), new ReadOptions { Columns = Columns(form["columns"]) }), dimension);
        var analysis = verb == "order" ? Orders(table, order) : Uncertainty(table, order);
        string Option(string flag, string field) => form[field].Length == 0 ? "" : $" {flag} {Shell.Quote(form[field])}";
        return analysis with
        {
            Remarks = table.Assumption is { } assumption ? [.. analysis.Remarks, new(assumption)] : analysis.Remarks,
            Commands = [$"cdrverify {verb} {Shell.Quote(name)}{Option("--expect", "order")}{Option("--dimension", "counts")}{Option("--columns", "columns")}"],
        };
    }

    public static Analysis Uncertainty(RefinementTable table, double? formalOrder)
    {
        if (table.Spacings.Length < (formalOrder is null ? 3 : 2))
        {
            throw new InputException($"the table has {table.Spacings.Length.Text()} grid(s). Give three, or two and the expected order.");
        }

        QuantityUncertainty[] results = [.. table.Quantities(errors: false).Select(column => new QuantityUncertainty(table, column, formalOrder, null))];
        return new(
            QuantityView.Figure(results), results.Summary(), [.. results.Select(result => new Analysis.Remark($"{result.Name}: {string.Join("; ", result.Remarks())}."))], []);
    }

    private static Analysis Orders(RefinementTable table, double? order)
    {
        var expected = order is { } value ? new ExpectedOrder(value, value) : null;
        OrderAnalysis[] columns =
            [.. table.Quantities(errors: true).Select(column => new OrderAnalysis(column.Label, table.Spacings, table.Sorted(column.Values), expected, RoundOff))];
        IEnumerable<Entry> Cells(OrderAnalysis column, int level) => [Entry.Scientific(column.Errors[level]), Entry.Fixed(level == 0 ? null : column.Pairwise[level - 1])];
        return new(
            new("Observed order", new("h", true), new("error", true), [.. columns.Select(column => new Series(column.Name, column.Spacings, column.Errors))]),
            new(
                "Errors and observed orders",
                [table.Size.Label, .. columns.SelectMany(column => (string[])[column.Name, "order"])],
                [.. table.Sorted(table.Size.Values).Select((size, level) => (Entry[])[RefinementOptions.SizeEntry(size), .. columns.SelectMany(column => Cells(column, level))])]),
            [.. columns.SelectMany(column => column.LeftOut
                .Select(level => new Analysis.Remark($"Left out of the fit: {table.Size.Label} = {table.SizeAt(level.H).Brief()}, {level.Reason}"))
                .Prepend(new(column.Finding.Detail, column.Finding.Verdict.Word())))],
            []);
    }

    private static Dictionary<string, string> Columns(string text) => text.Split(',', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var role, var column]
            ? (Role: role.ToLowerInvariant(), Column: column)
            : throw new FormException("columns", "write ROLE=COLUMN, as in h=1,error=3."))
        .DistinctBy(pair => pair.Role).ToDictionary();
}
