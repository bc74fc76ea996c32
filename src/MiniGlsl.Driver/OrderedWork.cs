using System.Runtime.ExceptionServices;

namespace MiniGlsl.Driver;

/// <summary>Works on items in parallel, and hands over the results one at a time, in the items' order.</summary>
internal static class OrderedWork
{
    /// <summary>More threads than this could only get in each other's way.</summary>
    private const int MostThreads = 256;

    public static void Run<TItem, TResult>(IReadOnlyList<TItem> items, int jobs, Func<TItem, TResult> work, Action<TResult> report)
        where TResult : class
    {
        var waiting = new TResult?[items.Count];
        var (taken, reported) = (0, 0);
        ExceptionDispatchInfo? failure = null;

        // Plain threads, because the pool takes longer to start than most runs last. This thread is one of the workers.
        var others = Math.Clamp(Math.Min(jobs, items.Count) - 1, 0, MostThreads);
        var threads = Enumerable.Range(0, others).Select(_ => new Thread(WorkUntilDone)).ToList();
        threads.ForEach(thread => thread.Start());
        WorkUntilDone();
        threads.ForEach(thread => thread.Join());
        failure?.Throw();

        void WorkUntilDone()
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref taken) - 1 is var index && index < items.Count)
                {
                    Finish(index, work(items[index]));
                }
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }

        void Finish(int index, TResult result)
        {
            lock (waiting)
            {
                waiting[index] = result;
                while (reported < waiting.Length && waiting[reported] is { } next)
                {
                    waiting[reported++] = null;
                    report(next);
                }
            }
        }
    }
}
