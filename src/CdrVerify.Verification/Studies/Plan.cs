using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Runs;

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

    /// <summary>The fingerprint of the user's inputs, for the studies that are added from now on.</summary>
    public string Inputs { get; set; } = "";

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
                Add(topic, scheme.Id, [scheme.Id], () => investigate(scheme), command?.Invoke(scheme), isLong?.Invoke(scheme) ?? false, EstimateCost(problem, scheme));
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

        Add(topic, scheme.Id, [scheme.Id], investigate, cost: EstimateCost(problem, scheme));
    }

    /// <summary>Adds a study of one named scheme, if it is in the plan.</summary>
    public void ForScheme(Topic topic, string id, Func<IScheme, Finding> investigate, string? command = null)
    {
        if (schemes.FirstOrDefault(scheme => scheme.Id == id) is { } chosen)
        {
            Add(topic, id, [id], () => investigate(chosen), command);
        }
    }

    public void Add(Topic topic, string subject, IReadOnlyList<string> ids, Func<Finding> investigate, string? command = null, bool isLong = false, double cost = 10)
    {
        string name = $"{topic.Kind.Id}/{topic.Id}/{subject}";
        studies.Add(new Study(name, topic, ids, repeat ?? command ?? $"cdrverify run --study {Shell.Quote(name)} --out reports/again", investigate)
        {
            IsLong = addingLong || isLong,
            Cost = cost,
            Inputs = Inputs,
        });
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

    public RunOutline Outline() => new(
        title,
        ToolVersion,
        [.. schemes.Select(scheme => new SchemeSummary(scheme.Id, scheme.Traits.Family, scheme.Traits.Description))],
        [.. unsupported.Select(entry => entry.Entry)]);

    public RunResult Run(Action? onProgress = null) => Outline().With(Investigate(studies, null, onProgress));

    /// <summary>Makes studies in parallel, but for those that the journal already holds.</summary>
    public static StudyResult[] Investigate(IReadOnlyList<Study> studies, Journal? journal, Action? onProgress) => Workers.Map(studies, study =>
    {
        var known = journal?.Find(study);
        var result = known is null ? study.Run() : study.With(known);
        if (known is null)
        {
            journal?.Record(study, result.Finding);
        }

        onProgress?.Invoke();
        return result;
    });

    /// <summary>Each dimension costs about a factor of ten, time another five, and elements more with their degree.</summary>
    private static double EstimateCost(Problem problem, IScheme scheme) =>
        Math.Pow(10, problem.Dimension - 1) * (problem.Time is null ? 1 : 5) * (1 + (scheme.Traits.ElementDegree ?? 0));
}
