using CdrVerify.Tests.Support;

namespace CdrVerify.EndToEndTests;

/// <summary>Runs the real executable in a folder of its own.</summary>
public abstract class ToolTest : IDisposable
{
    private protected static string Tool => Path.Combine(AppContext.BaseDirectory, "cdrverify.dll");

    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <param name="words">Split at blanks.</param>
    /// <param name="more">Taken as they are.</param>
    private protected Outcome Run(string words, params string[] more) =>
        Outcome.Of(Folder.Root, ["dotnet", Tool, .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);

    private protected string Read(string name) => File.ReadAllText(Folder.PathOf(name));
}
