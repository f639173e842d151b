namespace CdrVerify.Core.LinearAlgebra.Iterative;

/// <summary>Van der Vorst's (1992) Krylov method, preconditioned from the right so that it sees the true residual.</summary>
/// <param name="budget">The steps that a solve may take. It gives up as soon as its pace shows that they will not do.</param>
internal sealed class BiCgStab(SparseMatrix matrix, IPreconditioner preconditioner, int budget)
{
    /// <summary>The updated residual drifts from the true one by round-off, so the true one may be this much above the goal.</summary>
    private const double Drift = 10;

    /// <summary>The share of the budget that may pass without progress.</summary>
    private const double Patience = 0.15;

    /// <summary>A residual that grows this much shows an unstable preconditioner.</summary>
    private const double Divergence = 1e8;

    /// <summary>Short enough for several passes over a range to find it in the cache.</summary>
    private const int RangeLength = 1 << 13;

    private readonly double[] r = new double[matrix.Size], shadow = new double[matrix.Size], p = new double[matrix.Size];
    private readonly double[] v = new double[matrix.Size], z = new double[matrix.Size], t = new double[matrix.Size];
    private readonly Sums[] partialSums = new Sums[(matrix.Size + RangeLength - 1) / RangeLength];

    public string Name => "BiCGStab with " + preconditioner.Name;

    /// <summary>Iterates until the largest residual is below a goal that may depend on the solution's largest value. Null if it gives up.</summary>
    public double[]? TrySolve(double[] b, Func<double, double> goal)
    {
        var x = new double[b.Length];
        double start = Vectors.MaxNorm(b), best = start;
        b.CopyTo(r, 0);
        for (int step = 0; best > 0;)
        {
            r.CopyTo(shadow, 0);
            r.CopyTo(p, 0);
            var state = new Sums(Vectors.Dot(r, r), 0, best, 0);
            do
            {
                state = Step(x, state.Product, goal);
                best = Math.Min(best, state.Residual);
                double progress = Math.Log(best / start) / Math.Log(Math.Min(0.5, goal(state.Solution) / start));
                if (!(state.Residual < Divergence * start) || ++step > budget * (Patience + progress))
                {
                    return null;
                }
            }
            while (state.Residual > goal(state.Solution));

            matrix.Residual(b, x, r);
            best = Vectors.MaxNorm(r);
            if (best <= Drift * goal(state.Solution))
            {
                break;
            }
        }

        return x;
    }

    private Sums Step(double[] x, double rho, Func<double, double> goal)
    {
        preconditioner.Apply(p, z);
        double alpha = rho / Sweep(rows =>
        {
            matrix.MultiplyRows(z, v, rows.Start.Value, rows.End.Value);
            return new(Vectors.Dot(shadow.AsSpan(rows), v.AsSpan(rows)), 0, 0, 0);
        }).Product;
        var half = Advance(x, alpha, v);
        if (half.Residual <= goal(half.Solution))
        {
            return half;
        }

        preconditioner.Apply(r, z);
        var sums = Sweep(rows =>
        {
            matrix.MultiplyRows(z, t, rows.Start.Value, rows.End.Value);
            return new(Vectors.Dot(t.AsSpan(rows), r.AsSpan(rows)), Vectors.Dot(t.AsSpan(rows), t.AsSpan(rows)), 0, 0);
        });
        double omega = sums.Product / sums.Square;
        var full = Advance(x, omega, t);
        double beta = full.Product / rho * alpha / omega;
        Sweep(rows =>
        {
            r.AsSpan(rows).CopyTo(t.AsSpan(rows));
            Vectors.AddScaled(t.AsSpan(rows), beta, p.AsSpan(rows));
            Vectors.AddScaled(t.AsSpan(rows), -beta * omega, v.AsSpan(rows));
            t.AsSpan(rows).CopyTo(p.AsSpan(rows));
            return default;
        });
        return full;
    }

    /// <summary>Moves the solution along z, whose product with the matrix is given.</summary>
    private Sums Advance(double[] x, double length, double[] image) => Sweep(rows =>
    {
        Vectors.AddScaled(x.AsSpan(rows), length, z.AsSpan(rows));
        Vectors.AddScaled(r.AsSpan(rows), -length, image.AsSpan(rows));
        return new(Vectors.Dot(shadow.AsSpan(rows), r.AsSpan(rows)), 0, Vectors.MaxNorm(r.AsSpan(rows)), Vectors.MaxNorm(x.AsSpan(rows)));
    });

    private Sums Sweep(Func<Range, Sums> body)
    {
        Workers.ForRanges(matrix.Size, RangeLength, (first, end) => partialSums[first / RangeLength] = body(first..end));
        Sums all = default;
        foreach (var (product, square, residual, solution) in partialSums)
        {
            all = new(all.Product + product, all.Square + square, Math.Max(all.Residual, residual), Math.Max(all.Solution, solution));
        }

        return all;
    }

    /// <summary>Two inner products, and the largest values of the residual and the solution.</summary>
    private readonly record struct Sums(double Product, double Square, double Residual, double Solution);
}
