using CdrVerify.Core;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes;
using CdrVerify.Formats.Cases;
using CdrVerify.Formats.Tables;

namespace CdrVerify.Verification.Validation;

/// <summary>A case as a function from its free parameters to the measured quantities. No solve is made twice.</summary>
internal sealed class Model(CaseFile file, (string Name, double Value)[] settings, string[] free, IScheme scheme, Measurements data)
{
    private readonly Dictionary<(string, Resolution), Prediction> solved = [];

    public string[] Free => free;

    public IScheme Scheme => scheme;

    public Measurements Data => data;

    /// <summary>High order reaches a small error soonest, and the stabilisation keeps coarse meshes usable.</summary>
    public static IScheme DefaultScheme(Problem problem) => SchemeCatalogue.Get(problem.Dimension == 1 ? "fem-supg-p3" : "fem-supg-p2");

    public double[] Start()
    {
        var known = file.With(settings).Parameters;
        return [.. free.Select(name => known.TryGetValue(name, out double value) ? value : throw new InputException(
            $"--fit: {file.Name} has no parameter '{Spelling.Shorten(name)}'. "
            + (known.Count == 0 ? "Declare it under [parameters]." : Spelling.Suggest(name, known.Keys))))];
    }

    public Problem With(double[] values) => file.With([.. settings, .. free.Zip(values)]);

    public Prediction Predict(double[] values, Resolution resolution)
    {
        var key = (string.Join(' ', values.Select(value => value.RoundTrip())), resolution);
        return solved.TryGetValue(key, out var known) ? known : solved[key] = Prediction.Of(With(values), scheme, resolution, data.Rows);
    }

    /// <summary>Model minus measurement, in standard deviations where those are stated; null where the values make no solvable case.</summary>
    public double[]? Residuals(double[] values, Resolution resolution) =>
        IfValid(() => Predict(values, resolution))?.Values.Zip(data.Rows, (value, row) => (value - row.Value) / (row.Uncertainty ?? 1)).ToArray();

    public bool Accepts(double[] values) => IfValid(() => With(values)) is not null;

    private static T? IfValid<T>(Func<T> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (Exception error) when (error is InputException or SolveException)
        {
            return null;
        }
    }
}
