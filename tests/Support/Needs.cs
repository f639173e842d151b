namespace CdrVerify.Tests.Support;

/// <summary>What a test needs beyond the SDK. Without it the test is skipped, except under .ci/run, which installs it.</summary>
internal static class Needs
{
    /// <summary>The full path of the first of these programs that is on the PATH.</summary>
    public static string Program(params string[] names) => names.SelectMany(Find).FirstOrDefault() ?? Missing(string.Join(" or ", names));

    /// <summary>A Python 3.11 or later that has the given modules.</summary>
    public static string Python(params string[] modules) => Find("python3").FirstOrDefault(python => Outcome.Of(
        Path.GetTempPath(),
        [python, "-c", "import sys, tomllib, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))", .. modules]).ExitCode == 0)
        ?? Missing($"python3 {string.Join(", ", modules)}".TrimEnd());

    /// <summary>Only the cluster of tools/with-local-slurm: a test must never queue jobs on a real one.</summary>
    public static void Slurm() =>
        _ = Environment.GetEnvironmentVariable("CDRVERIFY_LOCAL_SLURM") ?? Missing("the cluster that tools/with-local-slurm starts");

    /// <summary>A file that another program wrote, read in place from beside the checkout.</summary>
    public static string Sample(string name)
    {
        string path = Repository.PathOf($"../shared/samples/{name}");
        if (!File.Exists(path))
        {
            Assert.Ignore("Skipped: ../shared/samples is absent.");
        }

        return path;
    }

    private static IEnumerable<string> Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)).Where(File.Exists);

    private static string Missing(string what) => throw (Environment.GetEnvironmentVariable("CDRVERIFY_NO_SKIPS") is null
        ? new IgnoreException($"Skipped: needs {what}.")
        : new AssertionException($"{what} is missing, and .ci/run should have installed it."));
}
