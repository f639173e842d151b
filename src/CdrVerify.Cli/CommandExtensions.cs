using System.CommandLine;

namespace CdrVerify.Cli;

internal static class CommandExtensions
{
    public static void AddAll(this Command command, params Symbol[] symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Argument argument)
            {
                command.Add(argument);
            }
            else
            {
                command.Add((Option)symbol);
            }
        }
    }
}
