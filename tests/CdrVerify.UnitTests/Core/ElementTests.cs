using CdrVerify.Core;
using CdrVerify.Core.Meshes;
using CdrVerify.Core.Problems;
using CdrVerify.Core.Schemes.FiniteElement;
using static MathNet.Numerics.SpecialFunctions;

namespace CdrVerify.UnitTests.Core;

public class ElementTests
{
    [Test]
    public void Quadrature_is_exact_to_its_degree([Range(1, 3)] int dimension, [Values(1, 2, 5, 10)] int degree)
    {
        var rule = Quadrature.OnSimplex(dimension, degree);
        for (int i = 0; i <= degree; i++)
        {
            // The mean of λ₀^j λ_d^i over a simplex is d! i! j! / (i + j + d)!.
            double mean = rule.Points.Zip(rule.Weights, (p, w) =>
                w * Math.Pow(p[dimension - 1], i) * Math.Pow(1 - p.X - p.Y - p.Z, degree - i)).Sum();
            Assert.That(
                mean, Is.EqualTo(Factorial(dimension) * Factorial(i) * Factorial(degree - i) / Factorial(degree + dimension)).Within(1e-10).Percent);
        }
    }

    [Test]
    public void A_space_fills_its_box_and_interpolates_its_polynomials([Range(1, 3)] int dimension, [Range(1, 3)] int degree)
    {
        var box = new Box(dimension, default, new Point(2, dimension > 1 ? 0.5 : 0, dimension > 2 ? 3 : 0));
        var space = new LagrangeSpace(BoxMesher.Mesh(box, new Resolution(4, 3, 2) { Distortion = 0.2 }), LagrangeElement.Of(dimension, degree));
        double Polynomial(Point p) => Math.Pow(1 + p.X - 2 * p.Y + p.Z / 3, degree);
        var pieces = new SimplexMesh(dimension, space.Points, space.LinearCells(), []);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                space.Points, Has.Length.EqualTo(new[] { 4, 3, 2 }.Take(dimension).Aggregate(1, (count, cells) => count * (degree * cells + 1))));
            Assert.That(Enumerable.Range(0, pieces.CellCount).Sum(cell => new Cell(pieces, cell).Volume), Is.EqualTo(box.Volume).Within(1e-12));
            Assert.That(
                space.Interpolate([.. space.Points.Select(Polynomial)], 0.37 * box.Upper), Is.EqualTo(Polynomial(0.37 * box.Upper)).Within(1e-12));
            Assert.That(space.BoundaryNodes().Select(entry => space.Points[entry.Node][entry.Side / 2] - box.Wall(entry.Side)), Is.All.Zero);
        }
    }
}
