namespace CdrVerify.EndToEndTests;

public sealed class ShockTubeTests : ToolTest
{
    [Test]
    [Category("Slow")]
    public void A_solution_has_three_variables_in_every_format()
    {
        var result = Run("solve sod --scheme euler-hllc --cells 400 --cfl 0.8 --out u.csv --out u.vtu --out u.svg --json").Exits(0).Json;

        Assert.That((double)result["errors"]!["l1"]!, Is.InRange(1e-5, 1.0 / 400));
        Assert.That(Read("u.csv"), Does.StartWith("x,density,velocity,pressure\n0.00125,1,0,1\n"));
        Assert.That(Read("u.vtu"), Does.Contain("Name=\"pressure\""));
        Assert.That(Read("u.svg"), Does.Contain("density").And.Contain("velocity").And.Contain("pressure"));
    }

    [Test]
    public void Converge_reports_the_L1_rate() => Assert.That(
        (double)Run("converge sod --scheme euler-taylor-galerkin --cells 50,100,200 --json").Exits(0).Json["orders"]!["l1"]!, Is.InRange(0.5, 1.1));
}
