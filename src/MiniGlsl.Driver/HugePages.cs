using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MiniGlsl.Driver;

/// <summary>
/// Asks Linux to back the heap with 2 MB pages. On a large input, faulting in 4 KB pages otherwise takes as long as the
/// work. The collector has no setting for this, and opens its reserved range 64 KB at a time, which is too little for a
/// huge page. So the start of each large reserved range is opened here at once. It costs no memory until it is touched.
/// </summary>
internal static partial class HugePages
{
    private const long PageBytes = 2 * 1024 * 1024;
    private const long MostBytes = 1024 * 1024 * 1024;

    private const int ReadAndWrite = 3;
    private const int UseHugePages = 14;
    private const int IncludeInDumps = 17;
    private const int MergeIntoHugePages = 25;

    private static int _wasRequested;

    /// <summary>Call it before work that allocates megabytes. It is a hint, so any failure is ignored.</summary>
    public static void Request()
    {
        // Under the JIT, reserved ranges also hold code.
        if (
            !OperatingSystem.IsLinux()
            || RuntimeFeature.IsDynamicCodeSupported
            || Interlocked.Exchange(ref _wasRequested, 1) == 1
        )
        {
            return;
        }

        foreach (var (start, length) in ReservedRanges().Where(range => range.Length >= PageBytes))
        {
            var opened = (nint)Math.Min(length, MostBytes);
            _ = Protect(start, opened, ReadAndWrite);

            // The collector sets this on each piece that it opens, which would split the range again.
            _ = Advise(start, opened, IncludeInDumps);

            // The part that is in use already has small pages, and so would the rest of its 2 MB, unless they are merged.
            var inUse = start % (nint)PageBytes;
            _ = Advise(start - inUse, opened + inUse, UseHugePages);
            _ = Advise(start - inUse, inUse == 0 ? 0 : (nint)PageBytes, MergeIntoHugePages);
        }
    }

    /// <summary>The ranges of this process that belong to no file, and cannot be read or written yet.</summary>
    private static IEnumerable<(nint Start, nint Length)> ReservedRanges()
    {
        const string Maps = "/proc/self/maps";
        foreach (var line in File.Exists(Maps) ? File.ReadAllLines(Maps) : [])
        {
            // As in "7f2429731000-7f2429732000 ---p 00000000 00:00 0".
            if (
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var range, "---p", _, _, "0"]
                && range.Split('-') is [var start, var end]
            )
            {
                yield return (Address(start), Address(end) - Address(start));
            }
        }

        static nint Address(string digits) => nint.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(nint start, nint length, int access);

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint length, int advice);
}
