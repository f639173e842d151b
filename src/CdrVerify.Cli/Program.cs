using System.CommandLine;
using System.Text;
using CdrVerify.Cli;
using CdrVerify.Cli.Commands;
using CdrVerify.Cli.Options;

Console.OutputEncoding = new UTF8Encoding(false);
var parsed = Root.Create().Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    Usage.RequireValid(parsed);
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
{
    var failure = Failure.Of(error);
    Console.Error.WriteLine($"error: {failure.Message}");
    return failure.Code;
}

/// <summary>Declared so that ASP.NET does not make it public.</summary>
internal sealed partial class Program;
