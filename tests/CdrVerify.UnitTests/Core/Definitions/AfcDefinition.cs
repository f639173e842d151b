#nullable enable
using CdrVerify.Core;
using CdrVerify.Core.Problems;

namespace CdrVerify.UnitTests.Core.Definitions;

/// <summary>The Galerkin matrix, with the edge diffusion max(βᵢⱼ aᵢⱼ, 0, βⱼᵢ aⱼᵢ) and the MUAS limiter.</summary>
internal sealed class AfcDefinition(Problem problem, Resolution resolution, IReadOnlyList<Point> nodes)
    : ElementDefinition("galerkin", 1, problem, resolution, nodes)
{
    public override double[] Residual(double[] u, double[] rate, double time)
    {
        var (a, _, load) = Assemble(time);
        int[] all = [.. Enumerable.Range(0, u.Length)];

        // 1 − R⁺ for the sign +1, and 1 − R⁻ for −1, where R = min(1, Q/P).
        double Limiter(int i, int sign)
        {
            double p = all.Sum(j => Math.Max(a[i, j], 0) * Math.Max(sign * (u[i] - u[j]), 0));
            double q = all.Sum(j => Math.Max(Math.Abs(a[i, j]), a[j, i]) * Math.Max(sign * (u[j] - u[i]), 0));
            double inflow = SidesAt(Nodes[i]).Any() ? load[i] - all.Sum(j => a[i, j]) * u[i] : 0;
            double allowance = q + Math.Max(sign * inflow, 0);
            return p == 0 || GivenValue(i) is not null ? 0 : 1 - Math.Min(1, allowance / p);
        }

        double[] whereAbove = [.. all.Select(i => Limiter(i, 1))];
        double[] whereBelow = [.. all.Select(i => Limiter(i, -1))];
        double Limited(int i, int j) => (u[i] > u[j] ? whereAbove[i] : whereBelow[i]) * a[i, j];
        double EdgeDiffusion(int i, int j) => Math.Max(0, Math.Max(Limited(i, j), Limited(j, i)));
        return [.. all.Select(i => all.Sum(j => a[i, j] * u[j] + EdgeDiffusion(i, j) * (u[i] - u[j])) - load[i])];
    }
}
