namespace MiniGlsl.Driver;

/// <summary>
/// Ends a command with one line for the user. An empty message means that the cause has been printed already.
/// </summary>
internal sealed class CommandException(string message, ExitCode exitCode = ExitCode.Trouble) : Exception(message)
{
    public ExitCode ExitCode => exitCode;

    public static CommandException AlreadyReported(ExitCode exitCode) => new("", exitCode);
}
