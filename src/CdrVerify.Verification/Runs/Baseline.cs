using System.Text.Json;
using CdrVerify.Core;
using CdrVerify.Formats;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Runs;

/// <summary>An earlier results.json, to tell what has changed since.</summary>
internal sealed class Baseline
{
    /// <summary>The newest format that this version knows.</summary>
    public const int SchemaVersion = 1;

    /// <summary>Far above what another machine or linear solver changes in an error.</summary>
    private const double ErrorGrowth = 1.1;

    private const long MostBytes = 200_000_000;

    private readonly Dictionary<string, (Verdict Verdict, double? Error)> checks = [];

    public Baseline(string path)
    {
        string file = Directory.Exists(path) ? Path.Combine(path, "results.json") : path;
        try
        {
            using var document = JsonDocument.Parse(TextFile.Read(file, MostBytes));
            if (document.RootElement.GetProperty("schema_version").GetInt32() > SchemaVersion)
            {
                throw new InputException(new Origin(file), "is from a newer version of CdrVerify. Upgrade, or make the baseline again.");
            }

            foreach (var check in document.RootElement.GetProperty("checks").EnumerateArray())
            {
                checks[check.GetProperty("name").GetString()!] = (
                    Enum.GetValues<Verdict>().First(verdict => check.GetProperty("verdict").ValueEquals(verdict.Word())),
                    check.TryGetProperty("error", out var error) && error.ValueKind == JsonValueKind.Number ? error.GetDouble() : null);
            }
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentNullException)
        {
            throw new InputException(new Origin(file, (int)((error as JsonException)?.LineNumber + 1 ?? 0)), "is not a results.json that `cdrverify run` wrote. Name one.");
        }
    }

    /// <param name="partial">The run was narrowed on purpose, so a check that it lacks has not been lost.</param>
    public Change[] Changes(RunResult run, bool partial)
    {
        var now = run.Studies.Select(study => study.Name).ToHashSet();
        return
        [
            .. run.Studies.Select(Compare).OfType<Change>(),
            .. checks.Where(check => !partial && !now.Contains(check.Key))
                .Select(check => new Change(check.Key, $"was {check.Value.Verdict.Word()}, and is no longer checked", check.Value.Verdict == Verdict.Pass)),
        ];
    }

    private Change? Compare(StudyResult study)
    {
        var finding = study.Finding;
        if (!checks.TryGetValue(study.Name, out var before))
        {
            return new(study.Name, $"new: {finding.Verdict.Word()}", false);
        }

        double? growth = finding.Error / before.Error;
        return before.Verdict != finding.Verdict ? new(study.Name, $"{before.Verdict.Word()} → {finding.Verdict.Word()}", finding.Verdict > before.Verdict)
            : growth is > ErrorGrowth or < 1 / ErrorGrowth ? new(study.Name, $"error {before.Error?.Scientific()} → {finding.Error?.Scientific()}", growth > 1)
            : null;
    }
}
