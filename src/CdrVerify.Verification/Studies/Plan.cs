using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>The studies of a run, and those that its schemes cannot take. Making a plan solves nothing.</summary>
/// <param name="repeat">The command that repeats any of the studies, where `cdrverify run` cannot.</param>
internal sealed class Plan(string title, IReadOnlyList<IScheme> schemes, string? repeat = null)
{
    private readonly List<Study> studies = [];
    private readonly List<(Unsupported Entry, bool IsLong)> unsupported = [];
    private bool addingLong;

    public static string ToolVersion => typeof(Plan).Assembly.GetName().Version?.ToString(3) ?? "";

    public IReadOnlyList<IScheme> Schemes => schemes;

    public IReadOnlyList<Study> Studies => studies;

    /// <summary>Adds a study for each scheme that can take the problem.</summary>
    /// <param name="refusal">A further reason why a scheme cannot take it, or null.</param>
    public void ForEachScheme(
        Topic topic,
        Problem problem,
        Func<IScheme, Finding> investigate,
        Func<IScheme, string?>? refusal = null,
        Func<IScheme, string>? command = null,
        Func<IScheme, bool>? isLong = null)
    {
        foreach (var scheme in schemes.Where(scheme => !scheme.Traits.HasOwnStudies))
        {
            if ((scheme.Traits.Refusal(problem, new Resolution(1)) ?? refusal?.Invoke(scheme)) is { } reason)
            {
                unsupported.Add((new(topic, scheme.Id, reason), addingLong));
            }
            else
            {
                Add(topic, scheme.Id, [scheme.Id], () => investigate(scheme), command?.Invoke(scheme), isLong?.Invoke(scheme) ?? false);
            }
        }
    }

    public void ForSchemeIfSupported(Topic topic, Problem problem, IScheme scheme, Func<Finding> investigate)
    {
        if (scheme.Traits.Refusal(problem, new Resolution(1)) is { } reason)
        {
            unsupported.Add((new(topic, scheme.Id, reason), addingLong));
            return;
        }

        Add(topic, scheme.Id, [scheme.Id], investigate);
    }

    /// <summary>Adds a study of one named scheme, if it is in the plan.</summary>
    public void ForScheme(Topic topic, string id, Func<IScheme, Finding> investigate, string? command = null)
    {
        if (schemes.FirstOrDefault(scheme => scheme.Id == id) is { } chosen)
        {
            Add(topic, id, [id], () => investigate(chosen), command);
        }
    }

    public void Add(Topic topic, string subject, IReadOnlyList<string> ids, Func<Finding> investigate, string? command = null, bool isLong = false)
    {
        string name = $"{topic.Kind.Id}/{topic.Id}/{subject}";
        studies.Add(new Study(name, topic, ids, repeat ?? command ?? $"cdrverify run --study {Shell.Quote(name)} --out reports/again", investigate) { IsLong = addingLong || isLong });
    }

    /// <summary>Marks the studies that are added as long: only `run --full` and the slow tests take them.</summary>
    public void Long(Action add)
    {
        (bool before, addingLong) = (addingLong, true);
        add();
        addingLong = before;
    }

    public Plan WithoutLongStudies()
    {
        studies.RemoveAll(study => study.IsLong);
        unsupported.RemoveAll(entry => entry.IsLong);
        return this;
    }

    public void KeepOnly(Func<Study, bool> wanted)
    {
        studies.RemoveAll(study => !wanted(study));
        unsupported.RemoveAll(entry => !studies.Any(study => study.Topic == entry.Entry.Topic));
    }

    public RunResult Run(Action? onProgress = null)
    {
        var results = Workers.Map(studies, study =>
        {
            var result = study.Run();
            onProgress?.Invoke();
            return result;
        });
        var brokenDown = results.Where(result => result.Finding.IsOutOfReach)
            .Select(result => new Unsupported(result.Topic, result.Schemes[0], result.Finding.Detail, BrokeDown: true));
        var shown = results.SelectMany(result => result.Schemes).Concat(unsupported.Select(entry => entry.Entry.Scheme)).ToHashSet();
        return new RunResult(
            title,
            ToolVersion,
            [.. schemes.Where(scheme => shown.Contains(scheme.Id)).Select(scheme => new SchemeSummary(scheme.Id, scheme.Traits.Family, scheme.Traits.Description))],
            [.. results.Where(result => !result.Finding.IsOutOfReach)],
            [.. unsupported.Select(entry => entry.Entry), .. brokenDown])
        {
            Notes = [.. Candidate.Recommendations(results)],
        };
    }
}
