using System.Globalization;
using CdrVerify.Core;
using CdrVerify.Core.Solutions;
using CsvHelper;

namespace CdrVerify.Formats.Fields;

/// <summary>A field as x[,y[,z]],u with one row for each node.</summary>
internal static class FieldCsv
{
    /// <param name="digits">Significant digits; by default, as many as read back to the same number.</param>
    public static void Write(TextWriter writer, Solution solution, int? digits = null)
    {
        string Show(double value) => digits is { } count ? value.Brief(count) : value.RoundTrip();
        int dimension = solution.Layout.Dimension;
        var variables = solution.Variables;
        writer.Write($"{"x,y,z,"[..(2 * dimension)]}{string.Join(',', variables.Select(variable => variable.Name))}\n");
        foreach (int node in solution.SortedNodes())
        {
            for (int axis = 0; axis < dimension; axis++)
            {
                writer.Write(Show(solution.Points[node][axis]));
                writer.Write(',');
            }

            for (int variable = 0; variable < variables.Length; variable++)
            {
                writer.Write(Show(variables[variable].Values[node]));
                writer.Write(variable + 1 < variables.Length ? ',' : '\n');
            }
        }
    }

    public static (Point[] Points, double[] Values) Parse(string text)
    {
        using var reader = CsvReader.FromText(text, new CsvReaderOptions { CommentPrefix = '#', FormatProvider = CultureInfo.InvariantCulture });
        var rows = new List<double[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.Parse<double>(column))]);
        }

        return ([.. rows.Select(row => new Point(row[0], row.Length > 2 ? row[1] : 0, row.Length > 3 ? row[2] : 0))], [.. rows.Select(row => row[^1])]);
    }
}
