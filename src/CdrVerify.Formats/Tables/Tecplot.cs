using System.Globalization;
using System.Text.RegularExpressions;
using CdrVerify.Core;

namespace CdrVerify.Formats.Tables;

/// <summary>Tecplot's ASCII format: ordered and finite element zones, packed by point or by block, with values at the nodes.</summary>
internal static partial class Tecplot
{
    private const int SearchedCharacters = 20_000;

    public static bool Is(string text) => Variables().IsMatch(text.AsSpan(0, Math.Min(text.Length, SearchedCharacters)));

    public static DataTable Read(string text, Origin origin, ReadOptions options)
    {
        List<Zone> zones = [new()];
        int number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range).Trim();
            number++;
            if (line.IsEmpty || line[0] == '#')
            {
                continue;
            }

            if (line.StartsWith("zone", StringComparison.OrdinalIgnoreCase))
            {
                zones.Add(new() { Line = number });
            }

            if (zones[^1].Values.Count == 0 && (char.IsLetter(line[0]) || line[0] is '"' or ',' or '(') && !line.StartsWith("nan", StringComparison.OrdinalIgnoreCase))
            {
                zones[^1].Record.Add(line.ToString());
            }
            else if (!Annotation().IsMatch(line))
            {
                zones[^1].AddNumbers(line, origin, number, options.DecimalMark ?? '.');
            }
        }

        string declared = Variables().Match(string.Join('\n', zones.SelectMany(zone => zone.Record))).Groups[1].Value;
        string[] names = [.. Name().Matches(declared).Select(name => name.Value.Trim('"', '\''))];
        if (names.Length == 0)
        {
            throw new InputException(origin, "names no variables. List them, as in VARIABLES = \"x\", \"u\".");
        }

        List<double>[] columns = [.. names.Select(_ => new List<double>())];
        var lines = new List<int>();
        var filled = zones.FindAll(zone => zone.Line > 0 || zone.Values.Count > 0);
        foreach (var zone in Choice.Among(filled, zone => zone.Setting("T") ?? "", options.Zone, "zone", origin))
        {
            zone.CopyTo(columns, lines, origin with { Line = zone.Line });
        }

        return new(origin, options, [.. names.Select((name, i) => new DataColumn(i + 1, name, [.. columns[i]]))], [.. lines]);
    }

    [GeneratedRegex(@"^[ \t]*variables[ \t]*=(.*(\n[ \t,]*"".*)*)", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Variables();

    [GeneratedRegex(@"""[^""]*""|'[^']*'|[^\s,]+")]
    private static partial Regex Name();

    [GeneratedRegex(@"\b(\w+)\s*=\s*(""[^""]*""|\([^()]*\)|[^\s,]+)")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^(text|datasetauxdata|varauxdata|title|variables)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Annotation();

    private sealed class Zone
    {
        private readonly List<int> valueLines = [];

        public int Line { get; init; }

        public List<string> Record { get; } = [];

        public List<double> Values { get; } = [];

        public string? Setting(params string[] keys) => Assignment().Matches(string.Join(' ', Record))
            .FirstOrDefault(match => keys.Contains(match.Groups[1].Value.ToUpperInvariant()))?.Groups[2].Value.Trim('"').Trim();

        public void AddNumbers(ReadOnlySpan<char> line, Origin origin, int number, char mark)
        {
            foreach (var range in line.SplitAny(mark == '.' ? " \t," : " \t"))
            {
                // 3*0.5 stands for three values.
                var word = line[range];
                int star = word.IndexOf('*'), count = word.IsEmpty ? 0 : 1;
                if ((star >= 0 && !int.TryParse(word[..star], NumberStyles.None, CultureInfo.InvariantCulture, out count))
                    || NumberCell.Read(word[(star + 1)..], mark, out double value) == CellKind.Text || (long)Values.Count + count > TableFile.MostBytes / 10)
                {
                    throw new InputException(origin with { Line = number }, $"'{Spelling.Shorten(word.ToString())}' is not a number that can be read. Correct it.");
                }

                for (int copy = 0; copy < count; copy++)
                {
                    Values.Add(value);
                    valueLines.Add(number);
                }
            }
        }

        public void CopyTo(List<double>[] columns, List<int> lines, Origin origin)
        {
            bool Says(string word, params string[] keys) => Setting(keys)?.Contains(word, StringComparison.OrdinalIgnoreCase) == true;
            double? Count(params string[] keys) => NumberCell.Read(Setting(keys), '.', out double count) == CellKind.Number ? count : null;
            if (Says("CELLCENTERED", "VARLOCATION") || Setting("VARSHARELIST", "PASSIVEVARLIST", "D") is not null)
            {
                throw new InputException(origin, "this zone has cell-centred, shared or passive variables. Export every variable at the nodes.");
            }

            double? nodes = Count("N", "NODES") ?? (Says("FE", "F", "ZONETYPE") ? Count("I") : null);
            double rows = nodes ?? (Count("I") ?? Count("J") ?? Count("K")) switch
            {
                null => Math.Ceiling((double)Values.Count / columns.Length),
                _ => (Count("I") ?? 1) * (Count("J") ?? 1) * (Count("K") ?? 1),
            };

            // The corners of the elements follow the values.
            double needed = rows * columns.Length;
            if (rows < 1 || !double.IsInteger(rows) || Values.Count < needed || (nodes is null && Values.Count > needed))
            {
                throw new InputException(
                    origin, $"this zone has {Values.Count.Text()} numbers, where {rows.Brief()} points of {columns.Length.Text()} variables need {needed.Brief()}. Export it again.");
            }

            // Tecplot's default has changed, so without a setting the shape of the lines decides.
            bool block = Setting("F", "DATAPACKING") is null
                ? !Enumerable.Range(0, (int)needed).All(i => i == 0 || (valueLines[i] != valueLines[i - 1]) == (i % columns.Length == 0))
                    ? throw new InputException(origin, "this zone does not say how it is packed. Add DATAPACKING=POINT or DATAPACKING=BLOCK to it.")
                    : false
                : Says("BLOCK", "F", "DATAPACKING");
            for (int row = 0; row < rows; row++)
            {
                lines.Add(valueLines[block ? row : row * columns.Length]);
                for (int column = 0; column < columns.Length; column++)
                {
                    columns[column].Add(Values[block ? column * (int)rows + row : row * columns.Length + column]);
                }
            }
        }
    }
}
