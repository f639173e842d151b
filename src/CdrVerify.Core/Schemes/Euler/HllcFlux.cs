namespace CdrVerify.Core.Schemes.Euler;

/// <summary>Toro, Spruce and Speares's flux, with Einfeldt's wave speeds, which keep the first-order scheme positive (Batten et al. 1997).</summary>
internal static class HllcFlux
{
    public static Conserved Between(IdealGas gas, GasState left, GasState right)
    {
        double soundLeft = gas.SoundSpeed(left), soundRight = gas.SoundSpeed(right), jump = right.Velocity - left.Velocity;
        double weight = 1 / (1 + Math.Sqrt(left.Density / right.Density)), roeVelocity = left.Velocity + weight * jump;
        double roeSound = Math.Sqrt(
            (1 - weight) * soundLeft * soundLeft + weight * soundRight * soundRight + 0.5 * (gas.Gamma - 1) * weight * (1 - weight) * jump * jump);
        double slowest = Math.Min(left.Velocity - soundLeft, roeVelocity - roeSound);
        double fastest = Math.Max(right.Velocity + soundRight, roeVelocity + roeSound);
        if (slowest >= 0 || fastest <= 0)
        {
            return gas.Flux(slowest >= 0 ? left : right);
        }

        double sweptLeft = left.Density * (slowest - left.Velocity), sweptRight = right.Density * (fastest - right.Velocity);
        double contact = (right.Pressure - left.Pressure + sweptLeft * left.Velocity - sweptRight * right.Velocity) / (sweptLeft - sweptRight);
        var (side, speed, swept) = contact >= 0 ? (left, slowest, sweptLeft) : (right, fastest, sweptRight);
        var outer = gas.Conserve(side);
        var star = swept / (speed - contact) * new Conserved(
            1, contact, outer.Energy / side.Density + (contact - side.Velocity) * (contact + side.Pressure / swept));
        return gas.Flux(side) + speed * (star - outer);
    }
}
