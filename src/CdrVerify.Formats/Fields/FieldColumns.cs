using CdrVerify.Core;
using CdrVerify.Formats.Tables;

namespace CdrVerify.Formats.Fields;

/// <summary>Decides which columns of a table are the coordinates, and which is the field.</summary>
internal static class FieldColumns
{
    private static readonly string[] Axes = ["x", "y", "z"];
    private static readonly string[] ValueNames = ["uh", "solution", "value", "values", "numerical", "u num", "u numerical", "computed", "phi"];
    private static readonly string[] Distances = ["position", "distance", "arc length", "coordinate", "r", "s", "depth"];

    /// <summary>What exporters add beside the field.</summary>
    private static readonly string[] Bookkeeping =
        ["arc length", "time", "time step", "points magnitude", "cell type", "material ids", "point id", "cell id", "block name", "subdomain"];

    public static FieldData Read(DataTable table, int? dimension)
    {
        if (table.Options.Columns.Keys.FirstOrDefault(role => role is not ("x" or "y" or "z" or "u")) is { } unknown)
        {
            throw new InputException($"--columns {Spelling.Shorten(unknown)}=: a field has no such role. Use x, y, z and u.");
        }

        var (coordinates, values) = Choose(table, dimension);
        if (table.Columns.FirstOrDefault(column => (column.IsNamed("time") || column.Header == "t") && column != values && !coordinates.Contains(column)
            && column.Values.Distinct().Skip(1).Any() && Repeats(coordinates)) is { } time)
        {
            throw new InputException(table.Origin, $"holds several times in '{time.Label}'. Export one time, or make it an axis, as in --columns y={time.Label}.");
        }

        foreach (var column in coordinates)
        {
            if (Array.FindIndex(column.Values, value => !double.IsFinite(value)) is >= 0 and var row)
            {
                throw new InputException(table.Origin with { Line = table.LineOf(row) }, $"the coordinate '{column.Label}' is missing or not finite. Correct the row.");
            }
        }

        // ParaView marks the samples that fell outside the mesh, and may write 0 for them.
        double[] field = table.Columns.FirstOrDefault(column => column.IsNamed("vtkValidPointMask")) is { } mask
            ? [.. values.Values.Zip(mask.Values, (value, valid) => valid == 0 ? double.NaN : value)]
            : values.Values;
        return new(PointsOf(coordinates), field, coordinates.Count) { Quantity = values.Label };
    }

    /// <summary>The column that is named as a solution, or else the only one that can be one.</summary>
    public static DataColumn Values(DataTable table, IReadOnlyList<DataColumn> others)
    {
        DataColumn[] candidates = [.. others.Where(column => column.IsNumeric && !column.IsNamed(Bookkeeping) && !column.Name.StartsWith("vtk", StringComparison.Ordinal))];
        return table.Find("u", "u") ?? table.Find("u", ValueNames) ?? candidates switch
        {
            [var only] => only,
            [] => throw new InputException(table.Origin, $"has no values beside its coordinates, only {DataTable.List(table.Columns)}. Name them with --columns x=...,u=..."),
            _ => throw new InputException(table.Origin, $"has several fields: {DataTable.List(candidates)}. Choose one with --columns u=NAME, or by its number."),
        };
    }

    private static Point[] PointsOf(List<DataColumn> coordinates)
    {
        double[]? x = coordinates[0].Values, y = coordinates.ElementAtOrDefault(1)?.Values, z = coordinates.ElementAtOrDefault(2)?.Values;
        var points = new Point[x.Length];
        for (int row = 0; row < points.Length; row++)
        {
            points[row] = new(x[row], y?[row] ?? 0, z?[row] ?? 0);
        }

        return points;
    }

    private static bool Repeats(List<DataColumn> coordinates) => PointsOf(coordinates).Distinct().Count() < coordinates[0].Values.Length;

    private static (List<DataColumn> Coordinates, DataColumn Values) Choose(DataTable table, int? dimension)
    {
        DataColumn? Axis(string axis, int number) =>
            table.Find(axis, axis, $"{axis} coordinate", $"{axis} coord", $"coordinate {axis}", $"coord {axis}", $"{axis} position", $"pos {axis}", $"{axis} pos", $"{axis}c")
            ?? table.Find(axis, $"points {number.Text()}", $"points {axis}", $"coordinates {number.Text()}", $"cell centers {number.Text()}");

        // x=arc_length or x=Points:2 picks a line out of a table whose other coordinates are then not wanted.
        var given = table.Options.Columns;
        var found = Axes.Select(Axis).ToArray();
        bool line = given.ContainsKey("x") && !given.ContainsKey("y") && !given.ContainsKey("z") && !Repeats([found[0]!]);
        List<DataColumn> coordinates = [.. found.Take(line ? 1 : 3).OfType<DataColumn>()];
        List<DataColumn> others = [.. table.Columns.Where(column => !column.IsIndex && !found.Contains(column))];
        if (coordinates.Count == 0 && others.Count > 1 && table.Find("x", Distances) is { } distance)
        {
            coordinates.Add(distance);
            others.Remove(distance);
        }

        if (coordinates.Count == 0)
        {
            return ByPosition(table, others.FindAll(column => column.IsNumeric), dimension);
        }

        // "x,y" is a curve, and "x,y,z" a surface.
        return others.Count == 0 && !given.ContainsKey("u") && found.OfType<DataColumn>().Count() == coordinates.Count && coordinates.Count > (dimension ?? 1)
            && coordinates[^1].Name.Length == 1
            ? (coordinates[..^1], coordinates[^1])
            : (coordinates, Values(table, others));
    }

    private static (List<DataColumn> Coordinates, DataColumn Values) ByPosition(DataTable table, List<DataColumn> columns, int? dimension)
    {
        if (columns.Count > (dimension ?? 1) + 1 && columns[0].Header.Length == 0 && DataTable.Counts(columns[0].Values))
        {
            columns.RemoveAt(0);
        }

        // OpenFOAM's line_T_p.xy and line_U.xy hold a distance and then several fields or components.
        string[] fields = Path.GetFileNameWithoutExtension(table.Origin.File).Split('_')[1..];
        bool sampled = table.Origin.File.EndsWith(".xy", StringComparison.OrdinalIgnoreCase) && fields.Sum(name => name == "U" ? 3 : 1) == columns.Count - 1;
        var values = table.Find("u", "u");
        bool plain = columns.Count == 2 || (columns.Count is 3 or 4 && !sampled && (!table.HasHeader || Repeats([columns[0]])));
        return sampled && values is not null && values != columns[0] ? ([columns[0]], values)
            : plain && (values is null || values == columns[^1] || columns.Count == 2) ? (columns.FindAll(column => column != (values ?? columns[^1])), values ?? columns[^1])
            : throw new InputException(
                table.Origin, $"does not say which of {DataTable.List(table.Columns)} are coordinates and values. Name them, as in --columns x=1,u=2.");
    }
}
