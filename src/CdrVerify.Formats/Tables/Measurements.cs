using CdrVerify.Core;

namespace CdrVerify.Formats.Tables;

/// <param name="Time">Zero for a steady case.</param>
/// <param name="Uncertainty">One standard deviation, where it is stated.</param>
internal sealed record Measurement(Origin Origin, Point Point, double Time, double Value, double? Uncertainty = null);

/// <summary>Measured values, each with its place and time. All of them have an uncertainty, or none has.</summary>
internal sealed record Measurements(string Quantity, Measurement[] Rows)
{
    private static readonly string[] Roles = ["x", "y", "z", "t", "u", "uncertainty"];
    private static readonly string[] TimeNames = ["t", "time", "t h", "t min", "t d", "time h", "time min", "time d", "hours", "minutes", "seconds", "days"];
    private static readonly string[] ValueNames = ["measured", "measurement", "observed", "value", "c", "concentration", "temperature"];
    private static readonly string[] UncertaintyNames = ["uncertainty", "u uncertainty", "unc", "sigma", "σ", "std", "stdev", "std dev", "sd", "error", "err", "du"];

    public bool HasUncertainties => Rows[0].Uncertainty is not null;

    /// <summary>The size of the signal: the spread of the values, or their magnitude where they are all the same.</summary>
    public double Range => Rows.Max(row => row.Value) - Rows.Min(row => row.Value) is > 0 and var spread ? spread : Rows[0].Value == 0 ? 1 : Math.Abs(Rows[0].Value);

    /// <param name="conditions">As --where takes them; a row must meet them all.</param>
    public static Measurements Read(DataTable table, int dimension, bool transient, params string[] conditions)
    {
        var columns = ColumnsByRole(table, dimension, transient);
        string[] axes = [.. Roles[..dimension], .. transient ? (string[])["t"] : []];
        if (axes.FirstOrDefault(role => !columns.ContainsKey(role)) is { } missing)
        {
            throw new InputException(
                table.Origin, $"has no column for {missing}, which the case needs, only {DataTable.List(table.Columns)}. Add one, or name it with --columns {missing}=NAME.");
        }

        Origin At(int row) => table.Origin with { Line = table.LineOf(row) };
        double Number(string role, int row) => columns[role].Values[row] is var value && double.IsFinite(value)
            ? value
            : throw new InputException(At(row), $"'{columns[role].Label}' is missing or not finite. Correct the row, or remove it.");
        double Axis(string role, int row) => axes.Contains(role) ? Number(role, row) : 0;
        double Deviation(int row) => Number("uncertainty", row) is > 0 and var deviation
            ? deviation
            : throw new InputException(At(row), $"the uncertainty '{columns["uncertainty"].Label}' must be positive. Give one standard deviation, or remove the column.");

        // Before the selection, which would drop a row without a place in silence.
        var places = Enumerable.Range(0, table.RowCount).Select(row => (Point: new Point(Axis("x", row), Axis("y", row), Axis("z", row)), Time: Axis("t", row))).ToArray();
        int[] rows = RowSelection.Of(table, columns, conditions);
        if (Roles[..4].Except(axes).FirstOrDefault(role => columns.TryGetValue(role, out var column) && rows.DistinctBy(row => column.Values[row]).Count() > 1) is { } extra)
        {
            throw new InputException(
                table.Origin,
                $"'{columns[extra].Label}' varies, but the case has no {extra}. Add {(extra == "t" ? "a [time] table" : "the axis")} to the case, or select one value with --where.");
        }

        return new(columns["u"].Label, [.. rows.Select(row =>
            new Measurement(At(row), places[row].Point, places[row].Time, Number("u", row), columns.ContainsKey("uncertainty") ? Deviation(row) : null))]);
    }

    private static Dictionary<string, DataColumn> ColumnsByRole(DataTable table, int dimension, bool transient)
    {
        var given = table.Options.Columns;
        if (given.Keys.FirstOrDefault(role => !Roles.Contains(role)) is { } unknown)
        {
            throw new InputException($"--columns {Spelling.Shorten(unknown)}=: measurements have no such role. {Spelling.Suggest(unknown, Roles)}");
        }

        if (!table.HasHeader && given.Count == 0)
        {
            string[] order = [.. Roles[..dimension], .. Roles[(transient ? 3 : 4)..]];
            return order.Length - table.Columns.Count is 0 or 1
                ? order.Zip(table.Columns).ToDictionary()
                : throw new InputException(table.Origin, $"has no header, so its columns must be {string.Join(", ", order)} (optional). Add a header, or use --columns.");
        }

        // A capital T is a temperature, unless the case needs a time and there is no other.
        var clocks = table.Columns.Where(column => column.IsNumeric && column.IsNamed(TimeNames) && !given.Values.Any(name => table.Named(name).Contains(column))
            && !(column.Name == "t" && column.Header.StartsWith('T'))).ToArray();
        DataColumn?[] found =
        [
            table.Find("x", "x") ?? (dimension == 1 ? table.Find("x", "position", "distance", "depth") : null),
            table.Find("y", "y"),
            table.Find("z", "z"),
            given.ContainsKey("t") ? table.Find("t") : clocks is [var clock] ? clock : transient ? table.Find("t", TimeNames) : null,
            table.Find("u", "u") ?? table.Find("u", ValueNames),
            table.Find("uncertainty", UncertaintyNames),
        ];
        found[4] ??= table.Columns.Where(column => column.IsNumeric && !column.IsIndex && !found.Contains(column)).ToArray() is [var only]
            ? only
            : throw new InputException(table.Origin, $"does not say which of {DataTable.List(table.Columns)} was measured. Name it with --columns u=NAME.");
        return Roles.Zip(found).Where(pair => pair.Second is not null).ToDictionary(pair => pair.First, pair => pair.Second!);
    }
}
