using CdrVerify.Core;

namespace CdrVerify.Verification.Results;

/// <summary>A scheme's cheapest mesh that met the accuracy and the bounds, or else its finest.</summary>
/// <param name="Cost">Matrix entries: unlike seconds, the same on every run.</param>
/// <param name="Error">The root-mean-square error over the solution's range.</param>
/// <param name="Excursion">The step outside the solution's range, as a share of it.</param>
internal sealed record Candidate(string Scheme, string Cells, int Nodes, double Cost, double Error, double Excursion, double Accuracy)
{
    public static StudyKind Kind { get; } = new("cases", "Your cases", "Each scheme on each of the cases that were given.");

    public bool KeepsBounds => Excursion <= Accuracy;

    public bool Qualifies => Error <= Accuracy && KeepsBounds;

    private string Evidence =>
        $"{Scheme} on {Cells} cells ({Nodes.Text()} nodes): error {(100 * Error).Brief(2)} %, over- or undershoot {(100 * Excursion).Brief(2)} %";

    /// <summary>A sentence for each case. Only a scheme that passed its study is recommended.</summary>
    public static IEnumerable<string> Recommendations(IEnumerable<StudyResult> results)
    {
        foreach (var topic in results.Where(result => result.Topic.Kind == Kind).GroupBy(result => result.Topic.Id))
        {
            Candidate[] all = [.. topic.Select(result => result.Finding.Candidate).OfType<Candidate>()];
            if (all.Length == 0)
            {
                yield return $"No recommendation for {topic.Key}: no scheme's error could be measured.";
                continue;
            }

            Candidate[] good = [.. topic.Where(result => result.Finding is { Verdict: Verdict.Pass, Candidate.Qualifies: true })
                .Select(result => result.Finding.Candidate!).OrderBy(candidate => candidate.Cost).ThenBy(candidate => candidate.Error)];
            string goal = $"an accuracy of {(100 * all[0].Accuracy).Brief()} % and the bounds";
            yield return good is [var best, ..]
                ? $"Recommendation for {topic.Key}: {best.Evidence}. It is the cheapest of the {good.Length.Text()} scheme(s) that met {goal}."
                : all.Any(candidate => candidate.Qualifies)
                    ? $"No recommendation for {topic.Key}: each scheme that seemed to meet {goal} failed its check, or left it inconclusive."
                : $"No recommendation for {topic.Key}: no scheme met {goal} on these meshes. "
                    + $"The nearest is {all.MinBy(candidate => (!candidate.KeepsBounds, candidate.Error))!.Evidence}.";
        }
    }
}
