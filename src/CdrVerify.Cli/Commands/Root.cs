using System.CommandLine;

namespace CdrVerify.Cli.Commands;

internal static class Root
{
    public static RootCommand Create() => new("Verifies convection–diffusion–reaction solvers.")
    {
        new RunCommand(),
        new SolveCommand(),
        new ConvergeCommand(),
        new CheckCommand(),
        new SourceCommand(),
        new OrderCommand(),
        new GciCommand(),
        new CompareCommand(),
        new ValidateCommand(),
        new MergeCommand(),
        new ListCommand(),
        new InitCommand(),
        new ServeCommand(),
    };
}
