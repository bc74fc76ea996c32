using System.CommandLine;
using MiniGlsl.Driver.Arguments;

namespace MiniGlsl.Driver.Manual;

/// <summary>How the help and the man page spell a command and its options.</summary>
internal static class Synopsis
{
    public const string ExitCodes =
        "0 on success, 1 when the input has errors, 2 on bad usage or a file that cannot be read or written.";

    public const string ArgumentFiles = "Read more arguments from FILE.";

    public static string Of(ToolCommand command)
    {
        var required = command
            .Options.Where(option => option.Required)
            .Select(option => $"{option.Name} {option.HelpName}");
        return string.Join(' ', [command.FullName, .. command.Arguments.Select(Of), .. required, "[OPTION]..."]);
    }

    public static string Of(Option option) =>
        string.Join(", ", NamesOf(option)) + (option is Flag ? "" : $" {option.HelpName}");

    /// <summary>An option's names, the short ones first.</summary>
    public static IEnumerable<string> NamesOf(Option option) =>
        option.Aliases.Prepend(option.Name).OrderBy(name => name.Length);

    private static string Of(Argument argument) =>
        (argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Name}]" : argument.Name)
        + (argument.Arity.MaximumNumberOfValues > 1 ? "..." : "");
}
