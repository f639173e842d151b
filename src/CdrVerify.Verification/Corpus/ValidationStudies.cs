using CdrVerify.Core;
using CdrVerify.Core.Schemes;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;
using CdrVerify.Verification.Validation;
using MathNet.Numerics.Distributions;

namespace CdrVerify.Verification.Corpus;

/// <summary>Calibration and validation on synthetic data, where the true parameters are known.</summary>
internal static class ValidationStudies
{
    private const string Case = "ogata-banks-flux-inlet";
    private const double Noise = 0.01, Shallow = 0.3, Deep = 0.6;
    private const int Samples = 25;

    private static readonly StudyKind Kind = new(
        "validation", "Validation", "Fitting and predicting measurements. The data here are synthetic: a closed form plus noise.");
    private static readonly (string, double)[] Guess = [("v", 0.7), ("D", 0.1)];

    public static void AddTo(Plan plan)
    {
        var truth = BuiltIn.Problem(Case);
        var topic = Kind.Topic(
            truth,
            "The data are the closed form plus normal noise of deviation 0.01. Fitted at x = 0.3 from v = 0.7 and D = 0.1, "
            + "both parameters come within "
            + "three standard errors of the truth. At x = 0.6 the fitted model agrees with the data, and the first guess is rejected.");
        topic = topic with { Id = "synthetic-tracer", Title = "A tracer in a column (synthetic data)" };
        plan.ForScheme(topic, Model.DefaultScheme(truth).Id, Investigate, problem: truth);
    }

    internal static Finding Investigate(IScheme scheme)
    {
        var truth = BuiltIn.Problem(Case);
        var random = new Random(1);
        Measurement Noisy(Point place, double t) =>
            new(new Origin("synthetic"), place, t, truth.Exact!.At(place, t) + Normal.Sample(random, 0, Noise), Noise);
        Measurements Synthetic(double x) =>
            new("u (synthetic)", [.. Enumerable.Range(1, Samples).Select(i => Noisy(new(x), truth.EndTime * i / Samples))]);
        ModelComparison Compare(Measurements data, (string, double)[] settings, params string[] free) =>
            ModelComparison.Of(new Model(BuiltIn.Case(Case), settings, free, scheme, data), accuracy: Noise / 10);

        Measurements shallow = Synthetic(Shallow), deep = Synthetic(Deep);
        var fitted = Compare(shallow, Guess, "v", "D");
        var estimates = fitted.Calibration!.Estimates;
        ModelComparison predicted = Compare(deep, [.. estimates.Select(estimate => (estimate.Name, estimate.Value))]), guessed = Compare(deep, Guess);
        return Finding.All(
        [
            .. estimates.Select(estimate => Finding.Require(
                fitted.Verdict is null && Math.Abs(estimate.Value - truth.Parameters[estimate.Name]) <= 3 * estimate.StandardError,
                $"{estimate.Name} = {estimate.Value.Brief(4)} with standard error {estimate.StandardError?.Brief(2)}, "
                + $"truly {truth.Parameters[estimate.Name].Brief()}")),
            Finding.Require(predicted.Verdict == Verdict.Pass, $"the prediction has χ² = {predicted.ChiSquare?.Brief(3)} on {Samples.Text()} points"),
            Finding.Require(guessed.Verdict == Verdict.Fail, $"the first guess has χ² = {guessed.ChiSquare?.Brief(3)}"),
        ]) with
        {
            Headline = $"rmse {predicted.Rmse.Brief(2)}",
            Tables = [fitted.Calibration.Table(), predicted.Budget("The prediction at x = 0.6")],
            Figures = [fitted.Figure("Calibration on synthetic data"), predicted.Figure("Prediction of other synthetic data")],
        };
    }
}
