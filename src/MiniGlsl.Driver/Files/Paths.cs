namespace MiniGlsl.Driver.Files;

/// <summary>Sees through links, to tell which file a name stands for.</summary>
internal static class Paths
{
    /// <summary>Linux's own limit. It ends a cycle of links.</summary>
    private const int MostLinks = 40;

    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path with every link followed, in its folders too. The file need not exist.</summary>
    public static string Resolve(string path)
    {
        var linksLeft = MostLinks;
        return Resolve(Path.Combine(Environment.CurrentDirectory, path), ref linksLeft);
    }

    /// <summary>Whether the name stands for a file that this process has open, such as <c>/dev/fd/3</c>.</summary>
    public static bool IsDescriptor(string path) =>
        path.StartsWith("/dev/fd/", StringComparison.Ordinal)
        || path.StartsWith("/proc/self/fd/", StringComparison.Ordinal);

    private static string Resolve(string fullPath, ref int linksLeft)
    {
        if (Path.GetDirectoryName(fullPath) is not { } parent)
        {
            return fullPath;
        }

        var folder = Resolve(parent, ref linksLeft);
        var resolved = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(fullPath)));
        return new FileInfo(resolved).LinkTarget is { } target && linksLeft-- > 0
            ? Resolve(Path.Combine(folder, target), ref linksLeft)
            : resolved;
    }
}
