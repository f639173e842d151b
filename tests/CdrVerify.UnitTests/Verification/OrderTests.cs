using CdrVerify.Verification.Estimators;
using CdrVerify.Verification.Results;
using CsCheck;

namespace CdrVerify.UnitTests.Verification;

public class OrderTests
{
    [TestCase(2, "pass", 1e-2, 2.5e-3, 6.25e-4)]
    [TestCase(2, "pass", 0, 0, 0)]
    [TestCase(2, "pass", 2e-16, 7e-16, 3e-15)]
    [TestCase(4, "pass", 1e-6, 6.25e-8, 3.9e-9, 2.4e-10, 1.5e-11, 9.5e-13, 1.3e-13, 1.1e-13)]
    [TestCase(2, "fail", 1e-2, 5e-3, 2.5e-3)]
    [TestCase(2, "fail", 1e-1, 2.5e-2, 6.3e-3, 1.6e-3, 4.1e-4, 1.4e-4, 1.02e-4)]
    [TestCase(2, "fail", 1e-1, 2.5e-2, 6.25e-3, 1.56e-3, 4.9e-4)]
    [TestCase(2, "fail", 1e-3, 2e-3, 4e-3)]
    [TestCase(2, "inconclusive", 1e-2, 2.5e-3)]
    [TestCase(2, "inconclusive", 1e-2, double.NaN, 6.25e-4)]
    [TestCase(2, "inconclusive", 1e-2, 2.5e-3, double.PositiveInfinity)]
    [TestCase(2, "inconclusive", 1e-2, 0, 6.25e-4)]
    [TestCase(2, "inconclusive", 1e-2, 6e-3, 1.6e-3)]
    public void Errors_on_halving_meshes_get_their_verdict(double expected, string verdict, params double[] errors) =>
        Assert.That(new ExpectedOrder(expected).Judge(Estimate(errors), "L2").Verdict.Word(), Is.EqualTo(verdict));

    [Test]
    public void Coarse_levels_do_not_spoil_the_fit() =>
        Assert.That(Estimate(3.49e-1, 4.40e-2, 2.49e-3, 1.48e-4, 9.14e-6, 5.69e-7, 3.55e-8).Number, Is.EqualTo(4).Within(0.03));

    [Test]
    public void A_power_law_gives_its_power_at_any_ratios_and_scale() =>
        Gen.Double[0.5, 5].Select(Gen.Double[1.2, 3].Array[3, 6], Gen.Int[-20, 10]).ForAll(sample =>
        {
            var (order, ratios, exponent) = sample;
            double[] h = [.. ratios.Select((_, level) => 1 / ratios.Take(level).Aggregate(1.0, (product, ratio) => product * ratio))];
            var observed = OrderEstimator.Estimate(h, [.. h.Select(size => Math.Pow(10, exponent) * Math.Pow(size, order))], 1e-12);
            Assert.That(observed.Number, Is.EqualTo(order).Within(1e-9));
        });

    private static ObservedOrder Estimate(params double[] errors) =>
        OrderEstimator.Estimate([.. errors.Select((_, level) => Math.Pow(2, -level))], errors, 1e-12);
}
