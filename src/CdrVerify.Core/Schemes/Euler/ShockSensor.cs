namespace CdrVerify.Core.Schemes.Euler;

/// <summary>Löhner's indicator, squared: near 1 at a jump in any primitive variable, and O(h²) or less where the flow is smooth.</summary>
internal static class ShockSensor
{
    /// <summary>Wiggles well below this fraction of the local value count as smooth.</summary>
    private const double Ripple = 0.05;

    /// <summary>Fills in one value for each cell: the larger of those at its nodes. The two end cells get 1, which keeps the open ends stable.</summary>
    public static void Measure(IdealGas gas, GasState[] states, double[] roughness)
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

    private static double Kink(double low, double middle, double high, double scale) =>
        Math.Abs(high - middle - (middle - low)) / (Math.Abs(high - middle) + Math.Abs(middle - low) + Ripple * scale);
}
