using System.CommandLine;
using System.CommandLine.Parsing;
using CdrVerify.Core;

namespace CdrVerify.Cli.Options;

/// <summary>Turns a mistyped command line into one message, in place of the library's page of help.</summary>
internal static class Usage
{
    public static void RequireValid(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string help = $"See `cdrverify {(command is RootCommand ? "" : command.Name + " ")}--help`.";

        // An argument that takes any number of words would swallow a mistyped option.
        var words = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value);
        if (words.Concat(parsed.UnmatchedTokens).FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } option)
        {
            string suggestion = Spelling.Suggest(option, command.Options.Select(known => known.Name));
            throw new InputException($"unknown option '{Spelling.Shorten(option)}'. {suggestion} {help}");
        }

        if (parsed.Errors.Count > 0)
        {
            throw new InputException(command is RootCommand && parsed.UnmatchedTokens is [var name, ..]
                ? $"unknown command '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, command.Subcommands.Select(known => known.Name))}"
                : $"{string.Join(" ", parsed.Errors.Select(error => error.Message))} {help}");
        }
    }
}
