using CdrVerify.Core.LinearAlgebra;

namespace CdrVerify.Core.Schemes;

/// <summary>Solves A u = b + c(u), where A is a bounded low-order matrix, factored once, and c takes back some of its diffusion.</summary>
internal static class DeferredCorrection
{
    static double E(string n, double d) => Environment.GetEnvironmentVariable(n) is { } v ? double.Parse(v) : d;

    public static double[] Solve(DiscreteSystem lowOrder, DirichletNodes dirichlet, Func<double[], double[]> correction)
    {
        var solver = new ConstrainedSolver(lowOrder.Matrix, dirichlet.Nodes);
        double[] start = solver.Solve(lowOrder.Load, dirichlet.Values(0)), zeros = new double[dirichlet.Nodes.Length];
        int n = 0;
        // Solving for the correction alone keeps the round-off of a fine mesh below the tolerance.
        double[] Improve(double[] u)
        {
            n++;
            double[] next = solver.Solve(correction(u), zeros);
            Vectors.AddScaled(next, 1, start);
            return next;
        }

        try { return new FixedPoint((int)E("ST", 5000), E("DA", 0.5), (int)E("ME", 10)) { Tolerance = E("TO", 1e-12) }.Solve(Improve, start); }
        finally { if (n > E("SH", 1e9)) Console.Error.WriteLine($"IT {correction.Method.DeclaringType!.Name} {start.Length} {n}"); }
    }

    public static DiscreteSystem Loaded(this DiscreteSystem system, double[] correction) =>
        system with { Load = [.. system.Load.Zip(correction, (load, added) => load + added)] };
}
