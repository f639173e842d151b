using CdrVerify.Core.LinearAlgebra;
using CdrVerify.Core.Meshes;
using CdrVerify.Core.Problems;

namespace CdrVerify.Core.Schemes.FiniteElement;

/// <summary>The linear part of the positivity preserving variational method.</summary>
internal readonly struct PpvWeight : IStabilization
{
    public static double Weight(in Coefficients c, in Shape v) => c.Convect(v) + Math.Abs(c.Reaction) * v.Value;

    public static double Tau(in Coefficients c, in Cell cell, int p) =>
        Asgs.Reciprocal(new Point(2 * c.Speed / cell.Size, 12 * c.Diffusion / (cell.Size * cell.Size), c.Reaction).Length);
}

/// <summary>Joshi and Jaiman (2017), after Yonzan's notes: adds ∫ χ (|R| / |∇u|) ∇v·[k_s â⊗â + k_c (I − â⊗â)] ∇u to P1 elements.</summary>
internal sealed class PpvScheme(string id) : StabilizedScheme<PpvWeight>(id, 1)
{
    internal override IDiscretization Discretize(Problem problem, Resolution resolution) =>
        new Ppv(problem, Space(problem, resolution), resolution.Solver);

    private sealed class Ppv : ElementDiscretization<PpvWeight>, INonlinearDiscretization
    {
        /// <summary>The sensor is near 1 in a layer; this only keeps it finite where the solution is flat.</summary>
        private const double LargestSensor = 100;

        private static readonly FixedPoint Picard = new(MostSteps: 1000);

        private readonly SolverChoice solver;
        private readonly Quadrature rule;
        private readonly ReferenceShape[] shapes;
        private readonly CoefficientSamples atPoints, atCentroids;
        private readonly double[] source;

        public Ppv(Problem problem, LagrangeSpace space, SolverChoice solver)
            : base(problem, space)
        {
            this.solver = solver;

            // In 1D this is the two Gauss points of the source.
            rule = Quadrature.OnSimplex(space.Dimension, 2);
            shapes = space.Element.Tabulate(rule);
            Cell[] cells = [.. Enumerable.Range(0, space.Mesh.CellCount).Select(cell => new Cell(space.Mesh, cell))];
            Point[] points = [.. cells.SelectMany(cell => rule.Points.Select(point => cell.Position(point)))];
            (atPoints, atCentroids) = (new(problem, points.Length), new(problem, cells.Length));
            atPoints.Sample(points, 0);
            atCentroids.Sample(Array.ConvertAll(cells, cell => cell.Centroid), 0);
            source = problem.Source.At(points, 0);
        }

        public double[] Solve(DiscreteSystem linearPart) =>
            Picard.Solve(u => this.SolveLinear(Freeze(linearPart, u), solver), this.SolveLinear(linearPart, solver));

        public DiscreteSystem Freeze(DiscreteSystem linearPart, double[] u)
        {
            var matrix = linearPart.Matrix.Copy();
            for (int index = 0; index < Space.Mesh.CellCount; index++)
            {
                var (cell, c) = (new Cell(Space.Mesh, index), atCentroids[index]);
                var (streamline, crosswind) = AddedDiffusion(c, cell);
                if (streamline == 0 && crosswind == 0)
                {
                    continue;
                }

                double weight = cell.Volume * Sensor(cell, index, u);
                var direction = c.Speed == 0 ? new Point(1) : 1 / c.Speed * c.Velocity;
                var nodes = Space.NodesOf(index);
                for (int i = 0; i < nodes.Length; i++)
                {
                    for (int j = 0; j < nodes.Length; j++)
                    {
                        double along = direction.Dot(cell.Slope(i)) * direction.Dot(cell.Slope(j));
                        matrix[nodes[i], nodes[j]] += weight * (streamline * along + crosswind * (cell.Slope(i).Dot(cell.Slope(j)) - along));
                    }
                }
            }

            return linearPart with { Matrix = matrix };
        }

        private static (double Streamline, double Crosswind) AddedDiffusion(in Coefficients c, in Cell cell)
        {
            double a = c.Speed, k = c.Diffusion, s = c.Reaction, h = cell.Size, tau = PpvWeight.Tau(c, cell, 1);
            double reactive = (s + tau * s * Math.Abs(s)) * h * h / 6;
            return (
                Math.Max(Math.Abs(a - tau * a * s + tau * a * Math.Abs(s)) * h / 2 - (k + tau * a * a) + reactive, 0),
                cell.Dimension == 1 ? 0 : Math.Max(a * h / 2 - k + reactive, 0));
        }

        /// <summary>The cell's mean of χ |R| / |∇u|.</summary>
        private double Sensor(in Cell cell, int index, double[] u)
        {
            var nodes = Space.NodesOf(index);
            Point gradient = default;
            for (int i = 0; i < nodes.Length; i++)
            {
                gradient += u[nodes[i]] * cell.Slope(i);
            }

            double residual = 0;
            for (int q = 0, sample = index * rule.Points.Length; q < rule.Points.Length; q++, sample++)
            {
                double value = 0;
                for (int i = 0; i < nodes.Length; i++)
                {
                    value += u[nodes[i]] * shapes[q * nodes.Length + i].Value;
                }

                residual += rule.Weights[q] * Math.Abs(atPoints[sample].Apply(new Shape(value, gradient, 0)) - source[sample]);
            }

            var c = atCentroids[index];
            double scaled = 2 * residual / (Math.Abs(c.Reaction) * cell.Size + 2 * c.Speed);
            return scaled == 0 ? 0 : scaled / Math.Max(gradient.Length, scaled / LargestSensor);
        }
    }
}
