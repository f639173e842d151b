using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using CdrVerify.Core;

namespace CdrVerify.Verification.Outside;

/// <summary>A program and all that it starts. A signal that reaches only the tool, as from a CI runner, ends them too.</summary>
internal sealed class ProcessFamily : IDisposable
{
    private const string MarkVariable = "CDRVERIFY_RUN";

    private static readonly SemaphoreSlim Gate = new(1);
    private static readonly HashSet<ProcessFamily> Running = [];

    /// <summary>Made before the first start, and held so that the collector does not undo them.</summary>
    private static PosixSignalRegistration[]? handlers;

    private readonly string mark = Guid.NewGuid().ToString("N");

    public ProcessFamily(ProcessStartInfo start)
    {
        start.Environment[MarkVariable] = mark;
        Gate.Wait();
        try
        {
            handlers ??= [PosixSignalRegistration.Create(PosixSignal.SIGINT, KillAll), PosixSignalRegistration.Create(PosixSignal.SIGTERM, KillAll)];
            Root = Process.Start(start)!;
            Running.Add(this);
        }
        finally
        {
            Gate.Release();
        }
    }

    public Process Root { get; }

    public void Kill()
    {
        KillTree(Root);
        KillOrphans();
    }

    public void Dispose()
    {
        Gate.Wait();
        Running.Remove(this);
        Gate.Release();
        Root.Dispose();
    }

    /// <summary>The gate stays shut until the tool has ended, so that nothing new starts and no killed program is reported as a failure.</summary>
    private static void KillAll(PosixSignalContext signal)
    {
        Gate.Wait();
        foreach (var family in Running)
        {
            family.Kill();
        }

        // The first process of a container does not die of a signal, and would wait at the gate for ever.
        if (Environment.ProcessId == 1 && !signal.Cancel)
        {
            Environment.Exit(signal.Signal == PosixSignal.SIGINT ? 130 : 143);
        }
    }

    private static void KillTree(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It ended by itself in the meantime.
        }
    }

    /// <summary>A process whose parent has exited is no longer in the tree, but on Linux it still shows the family's mark.</summary>
    private void KillOrphans()
    {
        foreach (var candidate in OperatingSystem.IsLinux() ? Process.GetProcesses() : [])
        {
            using (candidate)
            {
                try
                {
                    if (File.ReadAllText($"/proc/{candidate.Id.Text()}/environ").Contains($"{MarkVariable}={mark}", StringComparison.Ordinal))
                    {
                        KillTree(candidate);
                    }
                }
                catch (Exception error) when (error is IOException or UnauthorizedAccessException)
                {
                    // Gone, or another user's.
                }
            }
        }
    }
}
