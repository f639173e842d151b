using System.CommandLine;

namespace CdrVerify.Cli.Commands;

internal sealed class CheckCommand() : Command("check");
