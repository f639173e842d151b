namespace CdrVerify.Core.Schemes.Euler;

/// <summary>Löhner's indicator, squared: near 1 at a jump in any primitive variable, and O(h²) or less where the flow is smooth.</summary>
internal sealed class ShockSensor(IdealGas gas, GasState[] initial)
{
    /// <summary>Wiggles well below this fraction of the local value count as smooth: 5 %, or less where the whole disturbance is weak.</summary>
    private readonly double ripple = Math.Clamp(Strength(gas, initial) / 4, 1e-9, 0.05);

    /// <summary>
    /// Fills in one value for each cell: the larger of those at its nodes.
    /// The two end cells get 1, which keeps the open ends stable.
    /// </summary>
    public void Measure(GasState[] states, double[] roughness)
    {
        double previous = 1;
        for (int node = 1; node < states.Length - 1; node++)
        {
            GasState low = states[node - 1], w = states[node], high = states[node + 1];
            double kink = Math.Max(
                Kink(low.Velocity, w.Velocity, high.Velocity, gas.SoundSpeed(w)),
                Math.Max(Kink(low.Density, w.Density, high.Density, w.Density), Kink(low.Pressure, w.Pressure, high.Pressure, w.Pressure)));
            (roughness[node - 1], previous) = (Math.Max(previous, kink * kink), kink * kink);
        }

        roughness[^1] = 1;
    }

    private static double Strength(IdealGas gas, GasState[] states) => states.Max(w => Math.Max(
        Math.Abs(w.Velocity - states[0].Velocity) / gas.SoundSpeed(w),
        Math.Max(Math.Abs(Math.Log(w.Density / states[0].Density)), Math.Abs(Math.Log(w.Pressure / states[0].Pressure)))));

    private double Kink(double low, double middle, double high, double scale) =>
        Math.Abs(high - middle - (middle - low)) / (Math.Abs(high - middle) + Math.Abs(middle - low) + ripple * scale);
}
