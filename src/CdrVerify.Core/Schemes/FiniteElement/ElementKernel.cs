using System.Runtime.CompilerServices;
using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Meshes;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>
/// The weak form on one cell: ∫ k ∇v·∇u + v (a·∇u + s u) + τ P(v) L u = ∫ (v + τ P(v)) f.
/// Each product has a factor from v and one from u; these are tabulated, and an entry is then one inner product.
/// </summary>
internal sealed class ElementKernel<TStabilization>
    where TStabilization : IStabilization
{
    private readonly LagrangeElement element;
    private readonly int nodes, points, stride;
    private readonly double[] testFactors, trialFactors, values;

    public ElementKernel(LagrangeElement element, bool withMass)
    {
        (this.element, nodes, points) = (element, element.Nodes.Length, element.Rule.Points.Length);
        stride = (element.Dimension + 2) * points;
        (testFactors, trialFactors) = (new double[nodes * stride], new double[nodes * stride]);
        (Matrix, TestWeights) = (new double[nodes * nodes], new double[nodes * points]);
        Load = new double[nodes];
        (Mass, values) = withMass
            ? (new double[nodes * nodes], [.. Enumerable.Range(0, nodes * points).Select(i => element.Shapes[i % points * nodes + i / points].Value)])
            : ((double[]?)null, (double[])[]);
    }

    public double[] Load { get; }

    /// <summary>By rows.</summary>
    public double[] Matrix { get; }

    /// <summary>∫ (v + τ P(v)) u, since the stabilised residual includes ∂u/∂t.</summary>
    public double[]? Mass { get; }

    /// <summary>v + τ P(v), times the quadrature weight, with the point running fastest.</summary>
    private double[] TestWeights { get; }

    /// <summary>With the weights of the last cell that was integrated.</summary>
    public void IntegrateLoad(ReadOnlySpan<double> source)
    {
        for (int node = 0; node < nodes; node++)
        {
            Load[node] = Vectors.Dot(TestWeights.AsSpan(node * points, points), source[..points]);
        }
    }

    /// <param name="first">Where this cell's samples start: one for each quadrature point, then the centroid.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Integrate(in Cell cell, CoefficientSamples samples, int first)
    {
        double tau = TStabilization.Tau(samples[first + points], cell, element.Degree), volume = cell.Volume;
        var (pureMetric, mixedMetric) = cell.LaplacianWeights;
        for (int q = 0; q < points; q++)
        {
            var c = samples[first + q];
            double weight = element.Rule.Weights[q] * volume;
            for (int node = 0; node < nodes; node++)
            {
                ref readonly var reference = ref element.Shapes[q * nodes + node];
                var v = new Shape(
                    reference.Value, cell.Gradient(reference.Gradient), reference.Pure.Dot(pureMetric) + reference.Mixed.Dot(mixedMetric));
                double perturbation = tau * TStabilization.Weight(c, v);
                int slot = node * stride + q * (element.Dimension + 2);
                (testFactors[slot], trialFactors[slot]) = (weight * v.Value, c.Convect(v) + c.Reaction * v.Value);
                (testFactors[slot + 1], trialFactors[slot + 1]) = (weight * perturbation, c.Apply(v));
                for (int axis = 0; axis < element.Dimension; axis++)
                {
                    (testFactors[slot + 2 + axis], trialFactors[slot + 2 + axis]) = (weight * c.Diffusion * v.Gradient[axis], v.Gradient[axis]);
                }

                TestWeights[node * points + q] = weight * (v.Value + perturbation);
            }
        }

        for (int row = 0; row < nodes; row++)
        {
            for (int column = 0; column < nodes; column++)
            {
                Matrix[row * nodes + column] = Vectors.Dot(testFactors.AsSpan(row * stride, stride), trialFactors.AsSpan(column * stride, stride));
                Mass?[row * nodes + column] = Vectors.Dot(TestWeights.AsSpan(row * points, points), values.AsSpan(column * points, points));
            }
        }
    }
}
