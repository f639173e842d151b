using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using CdrVerify.Core;

namespace CdrVerify.Verification.Outside;

/// <param name="ExitCode">Null if the time limit ended it.</param>
/// <param name="ErrorTail">The end of its standard error.</param>
internal sealed record ProcessOutcome(int? ExitCode, string ErrorTail, string OutputTail);

/// <summary>Runs a program without a shell, with a time limit that ends everything it started.</summary>
internal static class ChildProcess
{
    private const int TailLength = 1500;
    private const string MarkVariable = "CDRVERIFY_RUN";

    /// <summary>A process left in the background can hold the pipes open for ever.</summary>
    private static readonly TimeSpan PipeGrace = TimeSpan.FromSeconds(1);

    public static ProcessOutcome Run(IReadOnlyList<string> words, TimeSpan limit)
    {
        string mark = Guid.NewGuid().ToString("N");
        using var process = Start(words, mark);
        void Stop()
        {
            Kill(process);
            KillOrphans(mark);
        }

        // A signal that reaches only the tool, as from a CI runner, would leave the program running.
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Stop());
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Stop());
        process.StandardInput.Close();
        StringBuilder error = new(), output = new();
        Task[] readers = [KeepTail(process.StandardError, error), KeepTail(process.StandardOutput, output)];
        bool finished = process.WaitForExit(limit);
        if (!finished)
        {
            Stop();
        }

        Task.WaitAll(readers, PipeGrace);
        return new(finished ? process.ExitCode : null, Snapshot(error), Snapshot(output));
    }

    private static Process Start(IReadOnlyList<string> words, string mark)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(words[0], words.Skip(1))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { [MarkVariable] = mark },
            })!;
        }
        catch (Win32Exception error)
        {
            throw new InputException(
                new Origin(words[0]),
                $"cannot be started: {new Win32Exception(error.NativeErrorCode).Message}. Name a program on the PATH, or give its path.");
        }
    }

    private static Task KeepTail(StreamReader reader, StringBuilder tail) => Task.Factory.StartNew(
        () =>
        {
            var block = new char[4096];
            while (reader.Read(block) is > 0 and var count)
            {
                lock (tail)
                {
                    tail.Append(block, 0, count).Remove(0, Math.Max(0, tail.Length - TailLength));
                }
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    private static string Snapshot(StringBuilder tail)
    {
        lock (tail)
        {
            return string.Concat(tail.ToString().Where(c => c is '\n' or '\t' || !char.IsControl(c))).Trim();
        }
    }

    private static void Kill(Process process)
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

    /// <summary>A process whose parent has exited is no longer in the tree, but on Linux it still shows the run's mark.</summary>
    private static void KillOrphans(string mark)
    {
        foreach (var candidate in OperatingSystem.IsLinux() ? Process.GetProcesses() : [])
        {
            using (candidate)
            {
                try
                {
                    if (File.ReadAllText($"/proc/{candidate.Id.Text()}/environ").Contains($"{MarkVariable}={mark}", StringComparison.Ordinal))
                    {
                        Kill(candidate);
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
