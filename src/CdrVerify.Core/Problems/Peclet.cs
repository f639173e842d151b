namespace CdrVerify.Core.Problems;

public static class Peclet
{
    /// <summary>|a| h / 2k: zero without convection, infinite with convection alone.</summary>
    public static double Number(double velocity, double length, double diffusion) =>
        velocity == 0 ? 0 : Math.Abs(velocity) * length / (2 * Math.Abs(diffusion));

    /// <summary>β = coth Pe − 1/Pe, to round-off from Pe = 0 to infinity.</summary>
    public static double Upwinding(double peclet)
    {
        if (Math.Abs(peclet) > 1)
        {
            return 1 / Math.Tanh(peclet) - 1 / peclet;
        }

        // Lambert's continued fraction, which has no cancellation.
        double tail = 21;
        for (int odd = 19; odd >= 3; odd -= 2)
        {
            tail = odd + peclet * peclet / tail;
        }

        return peclet / tail;
    }
}
