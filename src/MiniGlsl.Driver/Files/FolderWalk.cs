namespace MiniGlsl.Driver.Files;

/// <summary>Finds files below a folder, in an order that is the same on every machine.</summary>
internal static class FolderWalk
{
    /// <summary>It passes over hidden names, such as macOS's <c>._a.frag</c>, and over links to folders, which may form a cycle.</summary>
    public static IEnumerable<string> Files(string folder, string extension) =>
        Entries(folder).OrderBy(entry => entry.Name, StringComparer.Ordinal).SelectMany(entry => entry switch
        {
            { Name: ['.', ..] } => [],
            DirectoryInfo { LinkTarget: null } => Files(Path.Join(folder, entry.Name), extension),
            FileInfo when entry.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase) => [Path.Join(folder, entry.Name)],
            _ => [],
        });

    private static FileSystemInfo[] Entries(string folder)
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
            throw new CommandException($"cannot list the folder '{folder}': {exception.Message}");
        }
    }
}
