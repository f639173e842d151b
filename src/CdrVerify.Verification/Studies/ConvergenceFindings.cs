using CdrVerify.Core;
using CdrVerify.Core.Solutions;
using CdrVerify.Verification.Judging;
using CdrVerify.Verification.Results;

namespace CdrVerify.Verification.Studies;

/// <summary>The judge's verdicts on a convergence study, as one finding with its evidence.</summary>
internal static class ConvergenceFindings
{
    /// <summary>For a case of ours, which is known to be smooth and resolved.</summary>
    public static Finding Judge(this Convergence study) => Describe(study, study.Judgements());

    /// <summary>For a user's own case, which may keep a sound scheme from showing its order.</summary>
    public static Finding JudgeOwnCase(this Convergence study)
    {
        var judgements = study.Judgements();
        var finding = Describe(study, judgements);
        string hints = finding.Verdict == Verdict.Pass ? "" : NonConvergenceHints.Of(study);
        foreach (var (cause, explanation) in Obstacles.Of(study, judgements))
        {
            var given = judgements.Select(judged => judged.Judgement.Given(cause));
            if (given.Any(judgement => judgement.Cause == cause) && given.All(judgement => judgement.Verdict != Verdict.Fail))
            {
                var norm = study.Norms[0];
                string numbers = $"the {ErrorNorms.Name(norm)} order here, {finding.Headline}, is no evidence ({Evidence(study, norm)})";
                return finding with { Verdict = Judgement.VerdictOf(cause), Cause = cause, Detail = $"{explanation}; {numbers}{hints}" };
            }
        }

        bool skipsRemainder = finding is { Verdict: Verdict.Pass, Cause: not Cause.RoundOff } && study.Levels.Count == Thresholds.FewestLevels;
        string limit = skipsRemainder && study.IsFinished ? "; a small remainder at h = 0 would show only with a fourth file" : "";
        return finding with { Detail = finding.Detail + limit + hints };
    }

    private static Finding Describe(Convergence study, NormJudgement[] judgements)
    {
        var all = judgements.Length > 0
            ? Finding.All([.. Telling(judgements).Select((judged, index) => Part(study, judged, withErrors: index == 0))])
            : new(Verdict.Inconclusive, $"no order is claimed at a cell Péclet number of {study.Regime.Peclet.Brief(3)}") { Cause = Cause.Untested };
        var order = study.Order(study.Norms[0]);
        return all with
        {
            Detail = all.Detail + Scope(study),
            Headline = order.Headline(),
            Error = order is ObservedOrder.Measured ? study.Errors(study.Norms[0])[0] : null,
            Tables = [study.Table()],
            Figures = [.. study.Norms.Select(study.Figure), study.CostFigure()],
        };
    }

    /// <summary>The norms with the worst verdict. A gradient's error has no size that a reader could picture, so it is told of only alone.</summary>
    private static IEnumerable<NormJudgement> Telling(NormJudgement[] judgements)
    {
        var verdict = judgements.Max(judged => judged.Judgement.Verdict);
        NormJudgement[] worst = [.. judgements.Where(judged => judged.Judgement.Verdict == verdict)];
        return verdict == Verdict.Pass || worst.Length == 1 ? worst : worst.Where(judged => judged.Norm != Norm.H1);
    }

    private static Finding Part(Convergence study, NormJudgement judged, bool withErrors)
    {
        var part = judged.Judgement.Describe(judged.Sequence, judged.Claim, ErrorNorms.Name(judged.Norm));
        return part.Verdict == Verdict.Pass || !withErrors ? part : part with { Detail = $"{part.Detail} ({Evidence(study, judged.Norm)})" };
    }

    /// <summary>What the order does not speak of.</summary>
    private static string Scope(Convergence study)
    {
        if (study.InTime)
        {
            return "; the order is in the time step";
        }

        if (study.Axes.Refined.Length > 0 && study.Axes.Fixed.Any())
        {
            return $"; the order is along {string.Join(" and ", study.Axes.Refined.Select(axis => "xyz"[axis]))}, since no other axis was refined";
        }

        double ofStepper = study.OrderOfStepper;
        return ofStepper < study.Scheme.Traits.Order ? $"; with steps and cells refined together, the stepper allows {ofStepper.Brief()}" : "";
    }

    private static string Evidence(Convergence study, Norm norm) =>
        $"cells {string.Join(", ", study.Levels.Select(level => level.Resolution.Describe(study.Problem)))}; "
        + (study.Problem.Time is null || study.IsFinished ? "" : $"steps {string.Join(", ", study.Levels.Select(level => level.Resolution.Steps))}; ")
        + $"errors {string.Join(", ", study.Errors(norm).Select(error => error.Scientific(2)))}";
}
