using System.CommandLine;

namespace CdrVerify.Cli.Commands;

internal sealed class ValidateCommand() : Command("validate");
