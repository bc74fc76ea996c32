namespace MiniGlsl.Driver.Files;

/// <summary>Finds files below a folder, in an order that is the same on every machine.</summary>
internal static class FolderWalk
{
    /// <summary>
    /// It passes over hidden names, such as macOS's <c>._a.frag</c>, and over links to folders, which may form a cycle.
    /// A folder that cannot be listed is given as a file, so that it fails alone when it is read.
    /// </summary>
    public static IEnumerable<string> Files(string folder, string extension) => Entries(folder) is { } entries
        ? entries.OrderBy(entry => entry.Name, StringComparer.Ordinal).SelectMany(entry => FilesOf(entry, folder, extension))
        : [folder];

    /// <summary>What a folder holds, or null when it may not be listed.</summary>
    public static FileSystemInfo[]? Entries(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (DirectoryNotFoundException)
        {
            // It went while its parent was being read.
            return [];
        }
        catch (Exception exception) when (FileErrors.IsOne(exception))
        {
            return null;
        }
    }

    private static IEnumerable<string> FilesOf(FileSystemInfo entry, string folder, string extension) => entry switch
    {
        { Name: ['.', ..] } => [],
        DirectoryInfo { LinkTarget: null } => Files(Path.Join(folder, entry.Name), extension),
        FileInfo when entry.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase) => [Path.Join(folder, entry.Name)],
        _ => [],
    };
}
