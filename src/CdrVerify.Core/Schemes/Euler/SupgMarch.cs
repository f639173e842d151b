using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Euler;

/// <summary>SUPG: the whole residual ∂U/∂t + ∂F/∂x is also tested with τ Aᵀ ∂v/∂x, where A = ∂F/∂U. Heun's method steps in time.</summary>
internal sealed class SupgMarch(Problem problem, Resolution resolution) : ElementMarch(problem, resolution)
{
    /// <summary>τ over h/(|u| + c): Raymond and Garder's value, which gives the smallest phase error.</summary>
    private static readonly double Upwinding = 1 / Math.Sqrt(15);

    /// <summary>τA/h in each cell.</summary>
    private readonly Block[] weights = new Block[resolution.CellsAlong(0)];
    private readonly Block[] upper = new Block[resolution.CellsAlong(0)];
    private readonly Conserved[] before = new Conserved[resolution.CellsAlong(0) + 1];

    public override bool Advance(double step)
    {
        Values.CopyTo(before, 0);
        var inflow = Stage(step);
        if (!Refresh())
        {
            return false;
        }

        Inflow += 0.5 * (inflow + Stage(step));
        for (int node = 0; node < before.Length; node++)
        {
            Values[node] = 0.5 * (before[node] + Values[node]);
        }

        return Refresh();
    }

    protected override Conserved SmoothFlux(int cell, double ratio)
    {
        weights[cell] = Upwinding / Speeds[cell] * Gas.Jacobian(Gas.State(0.5 * (Values[cell] + Values[cell + 1])));
        return 0.5 * (Fluxes[cell] + Fluxes[cell + 1]) - weights[cell] * (Fluxes[cell + 1] - Fluxes[cell]);
    }

    /// <summary>Thomas's algorithm on blocks. The ∂U/∂t of the residual takes τA/2h from a cell's first row and adds it to the second.</summary>
    protected override void SolveMass(Conserved[] loads)
    {
        Block diagonal = default;
        for (int cell = 0; cell < upper.Length; cell++)
        {
            Block skew = 0.5 * Smoothness(cell) * weights[cell];
            Block own = Block.Diagonal(0.5 - Coupling(cell)), coupling = Block.Diagonal(Coupling(cell));
            Block inverse = (diagonal + own - skew).Inverse(), lower = coupling + skew;
            (upper[cell], loads[cell]) = (inverse * (coupling - skew), inverse * loads[cell]);
            loads[cell + 1] -= lower * loads[cell];
            diagonal = own + skew - lower * upper[cell];
        }

        loads[^1] = diagonal.Inverse() * loads[^1];
        for (int cell = upper.Length - 1; cell >= 0; cell--)
        {
            loads[cell] -= upper[cell] * loads[cell + 1];
        }
    }
}
