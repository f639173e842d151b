using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace CdrVerify.Tests.Support;

/// <summary>A finished process.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static Outcome Of(string directory, params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,

            // Every test also shows that the locale changes nothing.
            Environment = { ["LC_ALL"] = "de_DE.UTF-8" },
        };
        using var process = Process.Start(start)!;
        var error = Task.Factory.StartNew(process.StandardError.ReadToEnd, TaskCreationOptions.LongRunning);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    public Outcome Exits(int code)
    {
        Assert.That(ExitCode, Is.EqualTo(code), Error + Output);
        Assert.That(Error, Does.Not.Contain("   at ").And.Not.Contain("fault of its own"));
        return this;
    }
}
