namespace CdrVerify.EndToEndTests;

/// <summary>What `check` refuses before it runs anything.</summary>
public class CheckOptionTests : ToolTest
{
    [TestCase("--without sorce", "Did you mean 'source'?")]
    [TestCase("--with radial", "no cases with this feature")]
    [TestCase("--without steady", "needs {steps} or {dt}")]
    [TestCase("--without walls", "needs --with periodic")]
    [TestCase("--without diffusion,convection", "neither diffusion nor convection")]
    [TestCase("--without source,dirichlet,neumann", "a constant solution")]
    [TestCase("--with robin --without neumann", "it builds on neumann")]
    [TestCase("--with periodic --without periodic", "--without leaves it out")]
    [TestCase("--with high-peclet", "--convective-order")]
    [TestCase("--with unequal-cells", "{cells_x}")]
    [TestCase("--cfl 0.8", "--cfl needs {steps}")]
    [TestCase("--template empty", "must hold from 1 to")]
    public void An_unknown_or_impossible_feature_is_refused(string options, string cause)
    {
        Directory.CreateDirectory(Folder.PathOf("empty"));
        Assert.That(Run($"check --order 2 {options} --command", "solver {case} {cells} {out}").Exits(2).Error, Does.Contain(cause));
    }
}
