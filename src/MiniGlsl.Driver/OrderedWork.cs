using System.Runtime.ExceptionServices;

namespace MiniGlsl.Driver;

/// <summary>
/// Works on items in parallel, and hands over the results on the calling thread, in the items' order.
/// </summary>
internal static class OrderedWork
{
    /// <summary>More threads than this could only get in each other's way.</summary>
    private const int MostThreads = 256;

    public static void Run<TItem, TResult>(
        IReadOnlyList<TItem> items,
        int jobs,
        Func<TItem, TResult> work,
        Action<TResult> report
    )
        where TResult : class
    {
        var results = new TResult?[items.Count];
        var (taken, reported) = (0, 0);
        ExceptionDispatchInfo? failure = null;

        // Plain threads, because the pool takes longer to start than most runs last. This thread is one of the workers.
        var others = Math.Clamp(Math.Min(jobs, items.Count) - 1, 0, MostThreads);
        var threads = Enumerable.Range(0, others).Select(_ => new Thread(Help) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        while (WorkOnNext())
        {
            ReportFinished();
        }

        threads.ForEach(thread => thread.Join());
        failure?.Throw();
        ReportFinished();

        bool WorkOnNext()
        {
            var index = Interlocked.Increment(ref taken) - 1;
            if (index >= items.Count || failure is not null)
            {
                return false;
            }

            Volatile.Write(ref results[index], work(items[index]));
            return true;
        }

        void ReportFinished()
        {
            while (reported < results.Length && Interlocked.Exchange(ref results[reported], null) is { } result)
            {
                reported++;
                report(result);
            }
        }

        void Help()
        {
            try
            {
                while (WorkOnNext()) { }
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
