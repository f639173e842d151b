using System.Runtime.ExceptionServices;

namespace CdrVerify.Core;

/// <summary>Parallel loops whose errors arrive as they would from a serial one.</summary>
internal static class Workers
{
    private static readonly AsyncLocal<CancellationToken> Ambient = new();

    /// <summary>Ends the work of the current call and of its loops. Every solve passes through a loop many times.</summary>
    public static CancellationToken Cancellation
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    /// <summary>Runs every index, handed out in order. The error of the lowest failed index is rethrown, unwrapped.</summary>
    public static void For(int count, Action<int> body)
    {
        var cancellation = Cancellation;
        cancellation.ThrowIfCancellationRequested();
        if (count == 1)
        {
            body(0);
            return;
        }

        var errors = new ExceptionDispatchInfo?[count];
        int next = -1;
        bool failed = false;
        void Work()
        {
            while (!Volatile.Read(ref failed) && Interlocked.Increment(ref next) is var index && index < count)
            {
                try
                {
                    cancellation.ThrowIfCancellationRequested();
                    body(index);
                }
                catch (Exception error)
                {
                    errors[index] = ExceptionDispatchInfo.Capture(error);
                    Volatile.Write(ref failed, true);
                }
            }
        }

        var others = new Task[Math.Max(0, Math.Min(count, Environment.ProcessorCount) - 1)];
        for (int worker = 0; worker < others.Length; worker++)
        {
            others[worker] = Task.Run(Work);
        }

        Work();
        Task.WaitAll(others);
        Array.Find(errors, error => error is not null)?.Throw();
    }

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = map(items[index]));
        return results;
    }

    /// <summary>Splits 0..count into ranges that do not depend on the number of cores, so neither do sums over them.</summary>
    public static void ForRanges(int count, int rangeLength, Action<int, int> body) =>
        For((count + rangeLength - 1) / rangeLength, range => body(range * rangeLength, Math.Min(count, (range + 1) * rangeLength)));
}
