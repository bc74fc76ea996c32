using MiniGlsl.Driver.Files;
using MiniGlsl.Lab.Reports;

namespace MiniGlsl.Driver.Grading;

/// <summary>A reference shader, and the name that pairs it with students' files.</summary>
internal sealed record Reference(string Name, string Path);

/// <summary>Pairs shaders with submissions: <c>shaders/a/b.frag</c> with <c>alice/a/b.spvasm</c>.</summary>
internal static class Roster
{
    /// <summary>
    /// Of several files with the shader's name, the first of these counts, and then any other extension.
    /// </summary>
    private static string[] PreferredExtensions =>
        [".spvasm", ".spv", ".frag.spvasm", ".frag.spv", ".txt", ".asm", ".out"];

    public static List<Reference> References(string path)
    {
        if (!Directory.Exists(path))
        {
            return [new Reference(path == InputFile.Standard ? "stdin" : Path.GetFileNameWithoutExtension(path), path)];
        }

        var references = FolderWalk
            .Files(path, ".frag")
            .Select(shader => new Reference(Path.ChangeExtension(Path.GetRelativePath(path, shader), null), shader))
            .ToList();
        return references.Count == 0 ? throw new CommandException($"there is no .frag file in '{path}'")
            : references.CountBy(reference => reference.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
                ? throw new CommandException($"two shaders in '{path}' are called '{twice}'; rename one")
            : references;
    }

    /// <summary>
    /// With a folder of shaders every path is a student's folder. With one shader it may be the file itself.
    /// </summary>
    public static List<Submission> Submissions(
        List<Reference> references,
        bool areInFolder,
        IEnumerable<string> paths
    ) =>
        [
            .. from path in paths.Select(Path.TrimEndingDirectorySeparator).Distinct()
            from reference in references
            select areInFolder || Directory.Exists(path)
                ? new Submission(reference.Name, path, Find(Path.Join(path, reference.Name)))
                : new Submission(reference.Name, Student: null, path),
        ];

    /// <summary>
    /// The file for a path without its extension. If there is none, the name that it should have had.
    /// </summary>
    private static string Find(string stem)
    {
        var (folder, name) = (Path.GetDirectoryName(stem) ?? "", Path.GetFileName(stem));
        var candidates =
            from file in NamesIn(folder)
            where file.StartsWith($"{name}.", StringComparison.OrdinalIgnoreCase)
            let extension = file[name.Length..].ToLowerInvariant()
            let rank = (uint)Array.IndexOf(PreferredExtensions, extension)
            where rank < PreferredExtensions.Length || extension.LastIndexOf('.') == 0
            select (
                IsSource: extension == ".frag",
                rank,
                IsRecased: !file.StartsWith(name, StringComparison.Ordinal),
                file
            );
        var best = candidates
            .OrderBy(candidate => (candidate.IsSource, candidate.IsRecased, candidate.rank))
            .ThenBy(candidate => candidate.file, StringComparer.Ordinal)
            .Select(candidate => candidate.file);
        return Path.Join(folder, best.FirstOrDefault(name + PreferredExtensions[0]));
    }

    private static string[] NamesIn(string folder)
    {
        try
        {
            return Array.ConvertAll(Directory.GetFiles(folder), file => Path.GetFileName(file));
        }
        catch (Exception exception) when (FileErrors.IsOne(exception))
        {
            // Reading the file will fail in its turn, and say why.
            return [];
        }
    }
}
