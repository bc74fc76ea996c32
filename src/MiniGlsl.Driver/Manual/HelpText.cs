using System.Text;
using MiniGlsl.Driver.Arguments;

namespace MiniGlsl.Driver.Manual;

/// <summary>What <c>--help</c> prints.</summary>
internal static class HelpText
{
    private const int Width = 100;

    public static string Of(ToolCommand command, ToolCommand[] subcommands)
    {
        var text = new StringBuilder($"{command.Description}\n\nUsage: {Synopsis.Of(command)}\n");
        if (subcommands.Length > 0)
        {
            text.Append(
                $"       {command.FullName} COMMAND [ARGUMENT]...    (each command has its own --help)\n".AsSpan()
            );
        }

        var arguments = command.Arguments.Select(argument => (argument.Name, argument.Description));
        WriteTable(text, "Arguments", [.. arguments, ("@FILE", Synopsis.ArgumentFiles)]);
        WriteTable(text, "Options", [.. command.Options.Select(option => (Synopsis.Of(option), option.Description))]);
        WriteTable(text, "Commands", [.. subcommands.Select(subcommand => (subcommand.Name, subcommand.Description))]);
        text.Append("\nExamples:\n");
        foreach (var example in command.Examples)
        {
            text.Append("  # ").Append(example.Purpose).Append("\n  ").Append(example.CommandLine).Append('\n');
        }

        return text.Append(subcommands.Length > 0 ? $"\nExit: {Synopsis.ExitCodes}\n" : "").ToString();
    }

    private static void WriteTable(StringBuilder text, string title, (string Name, string? Description)[] rows)
    {
        if (rows.Length == 0)
        {
            return;
        }

        var indent = rows.Max(row => row.Name.Length) + 4;
        text.Append('\n').Append(title).Append(":\n");
        foreach (var (name, description) in rows)
        {
            var lines = Paragraph.Wrap(description ?? "", Width - indent);
            text.Append($"  {name}".PadRight(indent)).AppendJoin("\n" + new string(' ', indent), lines).Append('\n');
        }
    }
}
