using System.CommandLine;

namespace CdrVerify.Cli.Commands;

internal sealed class SourceCommand() : Command("source");
