using System.CommandLine;
using System.Numerics;
using CdrVerify.Core;

namespace CdrVerify.Cli;

internal static class CommandExtensions
{
    /// <summary>An option that would be ignored is an error: the user thinks that it is in force.</summary>
    public static void Forbid(this ParseResult parsed, string context, params Option[] options)
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InputException($"{given.Name} does not go with {context}. Remove it.");
        }
    }

    public static T? Within<T>(this ParseResult parsed, Option<T?> option, double least, double most)
        where T : struct, INumber<T> =>
        parsed.GetValue(option) is not { } value ? null
        : double.CreateChecked(value) >= least && double.CreateChecked(value) <= most ? value
        : throw new InputException($"{option.Name} must be between {least.Brief()} and {most.Brief()}.");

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
