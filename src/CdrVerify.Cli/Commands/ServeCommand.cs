using System.CommandLine;

namespace CdrVerify.Cli.Commands;

internal sealed class ServeCommand() : Command("serve");
