using MiniGlsl.Driver.Files;
using MiniGlsl.Lab.Reports;

namespace MiniGlsl.Driver.Grading;

/// <summary>
/// Reads a file that a student chose, which may be a pipe that never ends, or a link to someone else's work.
/// </summary>
internal static class SubmissionFile
{
    private const int MostMebibytes = 32;
    private const int MostBytes = MostMebibytes * 1024 * 1024;

    /// <exception cref="CommandException">The submission fails for its file alone.</exception>
    public static ReadOnlyMemory<byte> Read(Submission submission)
    {
        if (submission is not { Student: null, Path: InputFile.Standard })
        {
            RequireOrdinary(submission);
        }

        var bytes = InputFile.Read(submission.Path, MostBytes);
        return bytes.Length <= MostBytes
            ? bytes
            : throw new CommandException($"it is larger than the limit of {MostMebibytes} MiB");
    }

    private static void RequireOrdinary(Submission submission)
    {
        try
        {
            var file = new FileInfo(Paths.Resolve(submission.Path));
            var problem = submission.Student switch
            {
                { } student when !Directory.Exists(student) => $"'{student}' is not a folder",
                { } student when !IsWithin(file.FullName, student) =>
                    "it is a link that leads out of the student's folder",
                _ when !file.Exists && !Paths.IsDescriptor(submission.Path) => "it is missing",

                // Pipes and devices have no length, and merely opening one may wait for ever.
                _ => !file.Exists || file.Length == 0 ? "it is empty, or is not an ordinary file" : null,
            };
            if (problem is not null)
            {
                throw new CommandException(problem);
            }
        }
        catch (Exception exception) when (FileErrors.IsOne(exception))
        {
            throw FileErrors.CannotRead(submission.Path, exception);
        }
    }

    private static bool IsWithin(string file, string folder) =>
        Path.GetRelativePath(Paths.Resolve(folder), file).Split(Path.DirectorySeparatorChar)[0] != "..";
}
