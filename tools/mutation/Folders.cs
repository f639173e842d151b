namespace CdrVerify.Mutation;

internal static class Folders
{
    public static string Repository { get; } = FindRepository(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>Git ignores it. It is inside the repository because the tests look for their files above their own folder.</summary>
    public static string Artifacts { get; } = Directory.CreateDirectory(Path.Combine(Repository, "artifacts", "mutation")).FullName;

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "CdrVerify.sln")) ? folder.FullName : FindRepository(folder.Parent!);
}
