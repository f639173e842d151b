using System.Diagnostics;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis.CSharp;

namespace CdrVerify.Mutation.Mutants;

internal static class CompilerArguments
{
    /// <summary>Asks MSBuild what it would hand the compiler for a project that is already built.</summary>
    public static CSharpCommandLineArguments Of(string projectFolder)
    {
        // An output that never exists keeps MSBuild from skipping the step as up to date.
        string[] arguments =
        [
            "msbuild", projectFolder, "-t:Compile", "-getItem:CscCommandLineArgs", "-nodeReuse:false", "-p:BuildProjectReferences=false",
            "-p:ProvideCommandLineArgs=true", "-p:SkipCompilerExecution=true", "-p:NonExistentFile=never/built",
        ];
        using var msbuild = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        string output = msbuild.StandardOutput.ReadToEnd();
        msbuild.WaitForExit();
        if (msbuild.ExitCode != 0)
        {
            throw new RunException($"MSBuild could not describe {projectFolder}:\n{output}");
        }

        var items = JsonNode.Parse(output)!["Items"]!["CscCommandLineArgs"]!.AsArray();
        return CSharpCommandLineParser.Default.Parse(items.Select(item => (string)item!["Identity"]!), projectFolder, sdkDirectory: null);
    }
}
