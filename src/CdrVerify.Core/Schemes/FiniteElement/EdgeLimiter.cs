using System.Runtime.CompilerServices;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>
/// The monotone upwind-type algebraic stabilisation of John and Knobloch (2022). An edge gets the diffusion max(βᵢⱼ aᵢⱼ, 0, βⱼᵢ aⱼᵢ),
/// where β runs from 0 in a smooth field to 1 at a local extremum.
/// </summary>
internal sealed class EdgeLimiter
{
    private readonly Edge[] edges;
    private readonly int[] fixedNodes;
    private readonly (int Node, double Load, double RowSum)[] naturalRows;

    /// <summary>At 2i for the neighbours below node i, and at 2i + 1 for those above.</summary>
    private readonly double[] push, room;

    /// <param name="naturalNodes">The boundary nodes whose values are not given.</param>
    public EdgeLimiter(DiscreteSystem galerkin, int[] fixedNodes, int[] naturalNodes)
    {
        var (a, lowOrder, found) = (galerkin.Matrix, galerkin.Matrix.Copy(), new List<Edge>());
        for (int i = 0; i < a.Size; i++)
        {
            foreach (int j in a.Columns.AsSpan(a.RowStarts[i]..a.RowStarts[i + 1]))
            {
                if (j > i)
                {
                    double forward = Math.Max(a[i, j], 0), backward = Math.Max(a[j, i], 0), diffusion = Math.Max(forward, backward);
                    found.Add(new(i, j, forward, backward, Math.Max(Math.Abs(a[i, j]), backward), Math.Max(Math.Abs(a[j, i]), forward)));
                    lowOrder[i, j] -= diffusion;
                    lowOrder[j, i] -= diffusion;
                    lowOrder[i, i] += diffusion;
                    lowOrder[j, j] += diffusion;
                }
            }
        }

        (edges, this.fixedNodes, push, room) = ([.. found], fixedNodes, new double[2 * a.Size], new double[2 * a.Size]);
        naturalRows = Array.ConvertAll(naturalNodes, node => (node, galerkin.Load[node], a.Values[a.RowStarts[node]..a.RowStarts[node + 1]].Sum()));
        LowOrder = galerkin with { Matrix = lowOrder };
    }

    /// <summary>The system with β = 1 on every edge: no entry off its diagonal is positive.</summary>
    public DiscreteSystem LowOrder { get; }

    /// <summary>The part of the low-order diffusion that u does not need, as a load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Antidiffusion(double[] u)
    {
        double[] beta = Limit(u), load = new double[u.Length];
        foreach (ref readonly var edge in edges.AsSpan())
        {
            double rise = u[edge.J] - u[edge.I];
            int up = rise > 0 ? 1 : 0;
            double kept = double.MaxNative(beta[2 * edge.I + up] * edge.Forward, beta[2 * edge.J + 1 - up] * edge.Backward);
            double flux = (double.MaxNative(edge.Forward, edge.Backward) - kept) * rise;
            load[edge.I] -= flux;
            load[edge.J] += flux;
        }

        return load;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Limit(double[] u)
    {
        Array.Clear(push);
        Array.Clear(room);
        foreach (ref readonly var edge in edges.AsSpan())
        {
            double rise = u[edge.J] - u[edge.I], size = Math.Abs(rise);
            int up = rise > 0 ? 1 : 0;
            push[2 * edge.I + up] += edge.Forward * size;
            room[2 * edge.I + 1 - up] += edge.ForwardRoom * size;
            push[2 * edge.J + 1 - up] += edge.Backward * size;
            room[2 * edge.J + up] += edge.BackwardRoom * size;
        }

        // Even a plane has its extrema on the boundary. What flows in there stands for the neighbours that are missing;
        // it is not positive at a maximum that the data forbid, so the principle holds.
        foreach (var (node, load, rowSum) in naturalRows)
        {
            double inflow = load - rowSum * u[node];
            room[2 * node + (inflow > 0 ? 0 : 1)] += Math.Abs(inflow);
        }

        foreach (int node in fixedNodes)
        {
            push[2 * node] = push[2 * node + 1] = 0;
        }

        double[] beta = room;
        for (int slot = 0; slot < beta.Length; slot++)
        {
            beta[slot] = push[slot] > room[slot] ? 1 - room[slot] / push[slot] : 0;
        }

        return beta;
    }

    /// <param name="Forward">The positive part of aᵢⱼ, which pushes node I away from its neighbour.</param>
    /// <param name="ForwardRoom">max(|aᵢⱼ|, aⱼᵢ), the weight of that neighbour in the room that node I has.</param>
    private readonly record struct Edge(int I, int J, double Forward, double Backward, double ForwardRoom, double BackwardRoom);
}
