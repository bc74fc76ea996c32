using System.Runtime.ExceptionServices;

namespace MiniGlsl.Spirv.Execution;

/// <summary>
/// Shares numbered jobs among the cores. Unlike <see cref="Parallel"/>, it starts at once and rethrows a failure as it
/// was.
/// </summary>
internal static class Cores
{
    /// <summary>
    /// Does each job once. Every thread calls <paramref name="startWorker"/> first, so that it can have state of its
    /// own.
    /// </summary>
    public static void Share(int jobs, int mostThreads, Func<Action<int>> startWorker)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var helpers = new Thread[Math.Max(0, Math.Min(Environment.ProcessorCount, Math.Min(jobs, mostThreads)) - 1)];
        for (var index = 0; index < helpers.Length; index++)
        {
            helpers[index] = new Thread(Work);
            helpers[index].Start();
        }

        Work();
        Array.ForEach(helpers, helper => helper.Join());
        failure?.Throw();

        void Work()
        {
            try
            {
                var worker = startWorker();
                while (Volatile.Read(ref failure) is null && Interlocked.Increment(ref next) is var job && job < jobs)
                {
                    worker(job);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }
}
