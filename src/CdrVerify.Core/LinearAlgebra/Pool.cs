namespace CdrVerify.Core.LinearAlgebra;

/// <summary>Lends scratch data to tasks, making no more of it than there are threads at work.</summary>
internal sealed class Pool<T>(Func<T> create)
    where T : class
{
    private readonly Stack<T> idle = new();

    public void Use(Action<T> work)
    {
        T? item;
        lock (idle)
        {
            idle.TryPop(out item);
        }

        work(item ??= create());
        lock (idle)
        {
            idle.Push(item);
        }
    }
}
