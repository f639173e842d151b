using System.CommandLine;

namespace CdrVerify.Cli.Commands;

internal sealed class CompareCommand() : Command("compare");
