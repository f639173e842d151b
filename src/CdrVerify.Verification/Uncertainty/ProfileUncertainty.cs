using CdrVerify.Core;

namespace CdrVerify.Verification.Uncertainty;

/// <param name="Uncertainty">From the mean order; null where the point diverges or is not finite.</param>
internal sealed record ProfilePoint(double X, double Value, GridConvergence Local, double? Uncertainty);

/// <summary>Celik et al.'s procedure for profiles: a local order at each point, and error bars from the mean of those orders.</summary>
internal sealed record ProfileUncertainty(IReadOnlyList<ProfilePoint> Points, double? MeanOrder)
{
    /// <summary>What most points do. Points where the grids agree, as on a Dirichlet wall, have no say.</summary>
    public ConvergenceKind Kind => Points.Any(point => !double.IsFinite(point.Value)) ? ConvergenceKind.Undefined
        : Count(ConvergenceKind.Divergent) > Count(ConvergenceKind.Monotone) + Count(ConvergenceKind.Oscillatory) ? ConvergenceKind.Divergent
        : MeanOrder is null ? ConvergenceKind.Undefined
        : Count(ConvergenceKind.Oscillatory) > Count(ConvergenceKind.Monotone) ? ConvergenceKind.Oscillatory
        : ConvergenceKind.Monotone;

    /// <param name="profiles">Three, finest first. They are compared at the coarsest one's points.</param>
    public static ProfileUncertainty Of(IReadOnlyList<Profile> profiles)
    {
        double slack = 1e-6 * (profiles[2].X[^1] - profiles[2].X[0]);
        double[] h = [.. profiles.Select(profile => profile.H)];
        var samples = profiles[2].X.Where(x => profiles.All(profile => x >= profile.X[0] - slack && x <= profile.X[^1] + slack))
            .Select(x => (X: x, Values: profiles.Select(profile => profile.At(x)).ToArray()))
            .Select(sample => (sample.X, sample.Values, Local: GridConvergence.OfThree(h, sample.Values))).ToArray();
        if (samples.Length == 0)
        {
            throw new InputException(profiles[2].Origin, "has no point within the range of the other profiles. Give three profiles along one line.");
        }

        double? mean = samples.Average(sample => sample.Local.Order);
        double? Bar(double[] values) => mean is { } p && values.All(double.IsFinite)
            ? GridConvergence.SafetyFactor * Math.Abs(values[1] - values[0]) / (Math.Pow(h[1] / h[0], p) - 1)
            : null;
        return new(
            [.. samples.Select(sample => new ProfilePoint(
                sample.X,
                sample.Values.All(double.IsFinite) ? sample.Values[0] : double.NaN,
                sample.Local,
                sample.Local.Kind == ConvergenceKind.Divergent ? null : Bar(sample.Values)))],
            mean);
    }

    public int Count(ConvergenceKind kind) => Points.Count(point => point.Local.Kind == kind);
}
