namespace CdrVerify.Mutation.Trials;

/// <summary>One sandbox for each job. They are copies, so the repository can be edited and built during a run.</summary>
internal sealed class Sandboxes : IDisposable
{
    private readonly string root = Path.Combine(Folders.Artifacts, $"sandboxes-{Environment.ProcessId}");
    private readonly Sandbox[] all;

    public Sandboxes(Target target, int jobs)
    {
        Target = target;
        all = [.. Enumerable.Range(0, jobs).Select(job => new Sandbox(target, CopyOfBuild(Path.Combine(root, $"{job}"))))];
    }

    public Target Target { get; }

    public Sandbox First => all[0];

    public void InEach(Action<Sandbox> work)
    {
        var jobs = all.Select(sandbox => Task.Factory.StartNew(() => work(sandbox), TaskCreationOptions.LongRunning));
        Task.WhenAll(jobs).GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        Array.ForEach(all, sandbox => sandbox.Dispose());
        Directory.Delete(root, recursive: true);
    }

    private static string CopyOfBuild(string folder)
    {
        foreach (string file in Directory.EnumerateFiles(AppContext.BaseDirectory, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(folder, Path.GetRelativePath(AppContext.BaseDirectory, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy, overwrite: true);
        }

        return folder;
    }
}
