namespace CdrVerify.Core.LinearAlgebra;

/// <summary>Solves u = G(u) by iteration with Anderson's acceleration (Walker and Ni 2011).</summary>
/// <param name="Damping">The share of each update that is applied.</param>
/// <param name="Memory">How many earlier steps the acceleration combines.</param>
internal sealed record FixedPoint(int MostSteps, double Damping = 1, int Memory = 10)
{
    /// <summary>A step that adds less than this share of new direction would only add round-off.</summary>
    private const double Independence = 1e-7;

    /// <summary>The last update, relative to the largest value.</summary>
    public double Tolerance { get; init; } = 1e-11;

    public static SolveException NotConverged(int steps, double change) => new(
        $"the nonlinear iteration has not converged: after {steps.Text()} steps it still changes the solution by {change.Scientific()}.");

    public double[] Solve(Func<double[], double[]> map, double[] start)
    {
        var (u, change) = Iterate(map, start);
        return change <= Tolerance ? u : throw NotConverged(MostSteps, change);
    }

    /// <summary>Where the iteration ends, converged or not, and the relative size of its last update.</summary>
    public (double[] Values, double Change) Iterate(Func<double[], double[]> map, double[] start)
    {
        var history = new List<(double[] UpdateChange, double[] ProposalChange)>();
        double[] u = start;
        double[]? lastUpdate = null, lastProposal = null;
        double size = double.NaN;
        for (int step = 0; step < MostSteps; step++)
        {
            double[] image = map(u), update = Vectors.Subtract(image, u), proposal = [.. u];
            size = Vectors.MaxNorm(update) / (Vectors.MaxNorm(image) + double.Epsilon);
            if (size <= Tolerance)
            {
                return (image, size);
            }

            Vectors.AddScaled(proposal, Damping, update);
            if (history.Count >= Memory)
            {
                history.Clear();
            }

            if (Memory > 0 && lastUpdate is not null && lastProposal is not null)
            {
                Remember(history, Vectors.Subtract(update, lastUpdate), Vectors.Subtract(proposal, lastProposal));
            }

            (lastUpdate, lastProposal, u) = (update, proposal, [.. proposal]);
            foreach (var (updateChange, proposalChange) in history)
            {
                Vectors.AddScaled(u, -Vectors.Dot(updateChange, update), proposalChange);
            }
        }

        return (u, size);
    }

    /// <summary>Keeps the changes of the update orthonormal, so the least-squares weights are inner products.</summary>
    private static void Remember(List<(double[] UpdateChange, double[] ProposalChange)> history, double[] updateChange, double[] proposalChange)
    {
        double before = Math.Sqrt(Vectors.Dot(updateChange, updateChange));
        foreach (var earlier in history)
        {
            double overlap = Vectors.Dot(earlier.UpdateChange, updateChange);
            Vectors.AddScaled(updateChange, -overlap, earlier.UpdateChange);
            Vectors.AddScaled(proposalChange, -overlap, earlier.ProposalChange);
        }

        double length = Math.Sqrt(Vectors.Dot(updateChange, updateChange));
        if (length > Independence * before)
        {
            history.Add((Array.ConvertAll(updateChange, value => value / length), Array.ConvertAll(proposalChange, value => value / length)));
        }
        else
        {
            history.Clear();
        }
    }
}
