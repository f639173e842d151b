using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Formats.Tables;
using CdrVerify.Verification.Results;
using CdrVerify.Verification.Studies;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CdrVerify.Verification.Validation;

/// <summary>A model against measurements: the comparison error beside the numerical and the experimental uncertainty.</summary>
/// <param name="Calibration">Null where nothing was fitted.</param>
internal sealed record ModelComparison(Problem Problem, string Scheme, Measurements Data, ResolvedPrediction Prediction, Calibration? Calibration)
{
    /// <summary>A numerical error is systematic, so it can change the comparison error by this whole share.</summary>
    private const double Negligible = 0.03;

    /// <summary>Of the data's range: the numerical uncertainty that serves to approach a fit, and the most that is ever aimed at.</summary>
    private const double Rough = 1e-2, Loosest = 1e-3;

    /// <summary>Of the data's range: data without noise would otherwise be chased for ever.</summary>
    private const double TightestSteady = 1e-5, TightestTransient = 1e-4;

    private const double Confidence = 0.99;

    /// <summary>Null where nothing was fitted, or the fit describes the data.</summary>
    public PoorFit? PoorFit { get; private init; }

    /// <summary>The fits at other minima that are about as good.</summary>
    public IReadOnlyList<ModelComparison> Rivals { get; init; } = [];

    /// <summary>E = S − D: simulation minus data.</summary>
    public double[] Errors => ErrorsOf(Prediction.Values, Data);

    public double Rmse => Errors.RootMeanSquare();

    public double? ExperimentalUncertainty => StatedUncertainty(Data);

    /// <summary>For each measurement, the numerical and the experimental uncertainty in quadrature; null without the latter.</summary>
    public double[]? ValidationUncertainties =>
        Data.HasUncertainties
            ? [.. Prediction.Uncertainties.Zip(Data.Rows, (numerical, row) => double.Hypot(numerical, row.Uncertainty!.Value))]
            : null;

    public double? ChiSquare => ValidationUncertainties?.Zip(Errors, (uncertainty, error) => Math.Pow(error / uncertainty, 2)).Sum();

    public int Freedom => Data.Rows.Length - (Calibration?.Estimates.Length ?? 0);

    /// <summary>Whether the uncertainties explain the comparison error; null where that cannot be asked.</summary>
    public bool? IsConsistent => ChiSquare is { } sum && Freedom > 0 ? ChiSquared.CDF(Freedom, sum) <= Confidence : null;

    /// <summary>Null where nothing is judged: a good fit is no test of the model, and neither are data without uncertainties.</summary>
    public Verdict? Verdict =>
        Prediction.Unresolved is not null ? Results.Verdict.Inconclusive
        : Calibration is null && IsConsistent == false ? Results.Verdict.Fail
        : IsBlurred || Calibration is { IsSettled: false } ? Results.Verdict.Inconclusive
        : PoorFit is not null ? Results.Verdict.Fail
        : Calibration is null && IsConsistent == true ? Results.Verdict.Pass
        : null;

    /// <summary>A numerical uncertainty this large would excuse a wrong model.</summary>
    private bool IsBlurred => Prediction.Uncertainty > (ExperimentalUncertainty ?? Math.Max(Rough * Data.Range, Negligible * Rmse));

    /// <param name="accuracy">The numerical uncertainty to reach; by default, one that is negligible.</param>
    public static ModelComparison Of(Model model, double? accuracy = null)
    {
        double[] values = model.Start();
        var (problem, data) = (model.With(values), model.Data);
        if (values.Length > data.Rows.Length)
        {
            throw new InputException(
                $"--fit: {data.Rows.Length.Text()} measurement(s) cannot determine {values.Length.Text()} parameters. "
                + "Fit fewer, or select more rows.");
        }

        double range = data.Range, tightest = range * (problem.Time is null ? TightestSteady : TightestTransient);
        double Target(double[] predicted) =>
            accuracy ?? Math.Min(
                Loosest * range, Negligible * StatedUncertainty(data) ?? Math.Max(tightest, Negligible * ErrorsOf(predicted, data).RootMeanSquare()));
        var resolution = ResolvedPrediction.Coarsest(problem);
        if (values.Length == 0)
        {
            return new(problem, model.Scheme.Id, data, ResolvedPrediction.Of(model, values, resolution, Target), null);
        }

        // A start that cannot be solved is the user's error, and is reported as such.
        model.Predict(values, resolution);
        return new GlobalFit(model, start => LocalFit(model, start, resolution, Target)).Fit(LeastSquaresFit.Survey(model, values, resolution));
    }

    public IEnumerable<string> Remarks()
    {
        if (Prediction.Unresolved is { } feature)
        {
            yield return $"The model could not be solved: {Obstacles.Unresolved(feature, "these").Explanation}. "
                + "The comparison says nothing for or against it.";
            yield break;
        }

        var resolution = Prediction.Resolution;
        yield return $"{Scheme} on "
            + (Problem.Domain.Mesh is null
                ? $"{resolution.Describe(Problem.Dimension)} cells"
                : $"the mesh with each edge cut in {resolution.CellsAlong(0).Text()}")
            + (Problem.Time is null ? "" : $" and {resolution.Steps.Text()} {resolution.Stepper.Name()} steps")
            + (Prediction.IsNegligible
                ? $" keeps the numerical uncertainty below {Prediction.Target.Scientific(2)}."
                : $" is the limit of effort, and the numerical uncertainty is NOT negligible: {Prediction.Uncertainty.Scientific(2)}, "
                    + $"for a target of {Prediction.Target.Scientific(2)}. Try another --scheme, or a smaller domain.");
        string test = $"χ² = {ChiSquare?.Brief(4)} on {Freedom.Text()} degrees of freedom";
        if (IsConsistent is { } consistent)
        {
            yield return consistent
                ? $"The uncertainties explain the comparison error ({test}): these data show no error of the model."
                : $"The uncertainties do not explain the comparison error ({test}, beyond the 99 % limit): the model or its inputs are in error, "
                    + "or the uncertainties are understated.";
        }
        else if (!Data.HasUncertainties)
        {
            yield return "The data state no uncertainty, so the model's error cannot be told from the measurements'.";
        }

        if (Calibration is null)
        {
            yield break;
        }

        if (Calibration.Estimates.Where(estimate => !estimate.IsDetermined).Select(estimate => estimate.Name).ToArray() is [_, ..] unknown)
        {
            yield return $"The data cannot determine {string.Join(", ", unknown)}: other values fit as well. "
                + "Fit fewer parameters, add data, or start elsewhere with --set.";
        }

        string[] weak = [.. Calibration.Estimates.Where(estimate => estimate.HalfWidth > Math.Abs(estimate.Value)).Select(estimate => estimate.Name)];
        if (weak.Length > 0)
        {
            yield return $"The data cannot tell {string.Join(", ", weak)} from zero.";
        }

        if (!Calibration.Converged)
        {
            yield return "The fit has not converged: the best values may lie where the case is not valid. "
                + "Start elsewhere with --set, or fit fewer parameters.";
        }

        foreach (var rival in Rivals)
        {
            var values = Calibration.Estimates.Select(estimate => $"{estimate.Name} = {rival.Problem.Parameters[estimate.Name].Brief()}");
            yield return $"Another local minimum fits about as well: {string.Join(", ", values)} (rms error {rival.Rmse.Scientific(2)}). "
                + "These data do not choose between them, and the intervals do not include it.";
        }

        if (PoorFit is not null)
        {
            yield return $"The fit is no success: {PoorFit.Evidence}. Either it is a local minimum, though widely spread starts found none better, "
                + "or the model is wrong. Start elsewhere with --set, fit other parameters, or check the model and the data's units.";
            yield break;
        }

        yield return "A fit is calibration, not validation. To validate, predict other measurements with "
            + string.Join(' ', Calibration.Estimates.Select(estimate => $"--set {estimate.Name}={estimate.Value.Brief()}"));
    }

    /// <summary>Most of the way is gone on a cheap mesh. Then fit and refinement alternate, until the fitted model needs no finer one.</summary>
    private static ModelComparison LocalFit(Model model, double[] values, Resolution resolution, Func<double[], double> target)
    {
        resolution = ResolvedPrediction.Of(model, values, resolution, _ => Rough * model.Data.Range).Resolution;
        while (true)
        {
            var fit = new LeastSquaresFit(model, values, resolution).Minimize();
            var prediction = ResolvedPrediction.Of(model, fit.Values, resolution, target);
            if (prediction.Resolution == resolution)
            {
                var calibration = Calibration.Of(model, fit, prediction);
                var result = new ModelComparison(model.With(fit.Values), model.Scheme.Id, model.Data, prediction, calibration);
                return result with { PoorFit = PoorFit.Of(model.Data, result.Errors, result.ChiSquare, values.Length) };
            }

            (values, resolution) = (fit.Values, prediction.Resolution);
        }
    }

    private static double[] ErrorsOf(double[] predicted, Measurements data) => [.. predicted.Zip(data.Rows, (value, row) => value - row.Value)];

    private static double? StatedUncertainty(Measurements data) =>
        data.HasUncertainties ? data.Rows.Select(row => row.Uncertainty!.Value).RootMeanSquare() : null;
}
