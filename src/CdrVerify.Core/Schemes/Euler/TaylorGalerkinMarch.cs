using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.Euler;

/// <summary>The two-step Taylor–Galerkin method: a constant state in each cell at the half step, then Galerkin with its flux.</summary>
internal sealed class TaylorGalerkinMarch(Problem problem, Resolution resolution) : ElementMarch(problem, resolution)
{
    private readonly double[] upper = new double[resolution.CellsAlong(0)];

    public override bool Advance(double step)
    {
        Inflow += Stage(step);
        return Refresh();
    }

    protected override Conserved SmoothFlux(int cell, double ratio) =>
        Gas.Flux(Gas.State(0.5 * (Values[cell] + Values[cell + 1] - ratio * (Fluxes[cell + 1] - Fluxes[cell]))));

    /// <summary>Thomas's algorithm, a cell at a time.</summary>
    protected override void SolveMass(Conserved[] loads)
    {
        double diagonal = 0;
        for (int cell = 0; cell < upper.Length; cell++)
        {
            double coupling = Coupling(cell), inverse = 1 / (diagonal + 0.5 - coupling);
            (upper[cell], loads[cell]) = (inverse * coupling, inverse * loads[cell]);
            loads[cell + 1] -= coupling * loads[cell];
            diagonal = 0.5 - coupling - coupling * upper[cell];
        }

        loads[^1] = 1 / diagonal * loads[^1];
        for (int cell = upper.Length - 1; cell >= 0; cell--)
        {
            loads[cell] -= upper[cell] * loads[cell + 1];
        }
    }
}
