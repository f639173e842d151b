using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Meshes;
using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>
/// Adds the cells' integrals to a range of rows. Each thread has its own range and visits the cells in order,
/// so no entry is shared and no sum depends on the number of threads.
/// </summary>
internal sealed class CellAssembler<TStabilization>
    where TStabilization : IStabilization
{
    private const int CellsPerBatch = 32;

    private readonly Problem problem;
    private readonly LagrangeSpace space;
    private readonly double time;
    private readonly int samplesPerCell;
    private readonly Cell[] cells = new Cell[CellsPerBatch];
    private readonly Point[] points;
    private readonly double[] source;
    private readonly CoefficientSamples coefficients;
    private readonly ElementKernel<TStabilization>[] kernels;
    private readonly bool integratedOnce;

    public CellAssembler(Problem problem, LagrangeSpace space, double time)
    {
        (this.problem, this.space, this.time) = (problem, space, time);
        samplesPerCell = space.Element.Rule.Points.Length + 1;
        (points, source) = (new Point[CellsPerBatch * samplesPerCell], new double[CellsPerBatch * samplesPerCell]);
        coefficients = new CoefficientSamples(problem, points.Length, withGradient: typeof(TStabilization) != typeof(Galerkin));
        integratedOnce = space.Mesh.DistinctShapes > 0 && problem.Equation.Coefficients.All(field => field.IsUniform);
        kernels = [.. Enumerable.Range(0, integratedOnce ? space.Mesh.DistinctShapes : 1).Select(_ => new ElementKernel<TStabilization>(space.Element, problem.Time is not null))];
        if (integratedOnce)
        {
            coefficients.Sample(points, time);
            problem.Source.Evaluate(problem.Source.IsUniform ? points : [], time, source);
            foreach (var (shape, kernel) in kernels.Index())
            {
                kernel.Integrate(new Cell(space.Mesh, shape), coefficients, 0);
            }
        }
    }

    public void AddRows(DiscreteSystem system, int firstRow, int endRow)
    {
        Span<int> batch = stackalloc int[CellsPerBatch];
        int count = 0;
        for (int cell = 0; cell < space.Mesh.CellCount; cell++)
        {
            if (space.NodesOf(cell).ContainsAnyInRange(firstRow, endRow - 1))
            {
                batch[count++] = cell;
            }

            if (count == CellsPerBatch || cell == space.Mesh.CellCount - 1)
            {
                Sample(batch[..count]);
                for (int slot = 0; slot < count; slot++)
                {
                    AddCell(system, batch[slot], slot, firstRow, endRow);
                }

                count = 0;
            }
        }
    }

    private void Sample(ReadOnlySpan<int> batch)
    {
        if (integratedOnce && problem.Source.IsUniform)
        {
            return;
        }

        int count = 0;
        for (int slot = 0; slot < batch.Length; slot++)
        {
            cells[slot] = new Cell(space.Mesh, batch[slot]);
            foreach (var reference in space.Element.Rule.Points)
            {
                points[count++] = cells[slot].Position(reference);
            }

            points[count++] = cells[slot].Centroid;
        }

        problem.Source.Evaluate(points.AsSpan(0, count), time, source);
        if (!integratedOnce)
        {
            coefficients.Sample(points.AsSpan(0, count), time);
        }
    }

    private void AddCell(DiscreteSystem system, int cell, int slot, int firstRow, int endRow)
    {
        var kernel = kernels[cell % kernels.Length];
        if (!integratedOnce)
        {
            kernel.Integrate(cells[slot], coefficients, slot * samplesPerCell);
        }

        var nodes = space.NodesOf(cell);
        var f = source.AsSpan(slot * samplesPerCell, samplesPerCell - 1);
        for (int i = 0; i < nodes.Length; i++)
        {
            if (nodes[i] >= firstRow && nodes[i] < endRow)
            {
                system.Load[nodes[i]] += Vectors.Dot(kernel.TestWeights.AsSpan(i * f.Length, f.Length), f);
                for (int j = 0; j < nodes.Length; j++)
                {
                    system.Matrix[nodes[i], nodes[j]] += kernel.Matrix[i * nodes.Length + j];
                    system.Mass?[nodes[i], nodes[j]] += kernel.Mass![i * nodes.Length + j];
                }
            }
        }
    }
}
