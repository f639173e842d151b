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
        writer.Write($"{"x,y,z,"[..(2 * dimension)]}u\n");
        foreach (int node in solution.SortedNodes())
        {
            for (int axis = 0; axis < dimension; axis++)
            {
                writer.Write(Show(solution.Points[node][axis]));
                writer.Write(',');
            }

            writer.Write(Show(solution.Values[node]));
            writer.Write('\n');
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
