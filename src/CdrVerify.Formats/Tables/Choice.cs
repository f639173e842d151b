using System.Globalization;
using CdrVerify.Core;

namespace CdrVerify.Formats.Tables;

/// <summary>Picks among the zones or the sheets of a file, and never silently.</summary>
internal static class Choice
{
    private const int MostListed = 12;

    /// <param name="kind">"zone" or "sheet", which is also the flag's name.</param>
    public static T[] Among<T>(IReadOnlyList<T> parts, Func<T, string> name, string? wanted, string kind, Origin origin)
    {
        if (parts.Count == 0)
        {
            throw new InputException(origin, $"has no {kind} with numbers. Export the data again.");
        }

        T[] named = [.. parts.Where(part => name(part).Equals(wanted, StringComparison.OrdinalIgnoreCase))];
        bool counted = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= parts.Count;
        string list = string.Join(", ", parts.Take(MostListed).Select((part, i) => $"{(i + 1).Text()} '{Spelling.Shorten(name(part))}'"));
        string cause = wanted is null ? $"has {parts.Count.Text()} {kind}s" : $"has no single {kind} '{Spelling.Shorten(wanted)}'";
        return named.Length == 1 ? named
            : counted ? [parts[number - 1]]
            : (wanted is null && parts.Count == 1) || (wanted == "all" && kind == "zone") ? [.. parts]
            : throw new InputException(origin, $"{cause}. Choose with --{kind} NAME or NUMBER{(kind == "zone" ? ", or --zone all" : "")}: {list}.");
    }
}
