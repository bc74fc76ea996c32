using System.Text;
using MiniGlsl.Driver.Arguments;

namespace MiniGlsl.Driver.Manual;

/// <summary>Writes miniglsl(1) in roff.</summary>
internal sealed class ManPage
{
    private readonly StringBuilder _roff = new();

    public static string Of(ToolCommand root, ToolCommand[] subcommands) => new ManPage().Write(root, subcommands);

    /// <summary>Roff reads a backslash, and a dot or a quote at the start of a line, as its own.</summary>
    private static string Escape(string? text) =>
        @"\&" + text?.Replace(@"\", @"\e", StringComparison.Ordinal).Replace("-", @"\-", StringComparison.Ordinal);

    private string Write(ToolCommand root, ToolCommand[] subcommands)
    {
        Add($".TH MINIGLSL 1 \"\" \"miniglsl {ProgramVersion.Text}\" \"User Commands\"");
        Add(".SH NAME", @"miniglsl \- compile MiniGLSL fragment shaders to SPIR-V");
        Add(".SH SYNOPSIS", ".nf");
        Add([.. subcommands.Prepend(root).Select(command => Escape(Synopsis.Of(command))), ".fi"]);
        Add(".SH DESCRIPTION");
        Describe(root);
        Add(".SH COMMANDS");
        foreach (var command in subcommands)
        {
            Add($".SS {command.FullName}");
            Describe(command);
        }

        Add(".SH ARGUMENT FILES");
        AddEntry("@FILE", Synopsis.ArgumentFiles);
        Add(".SH EXIT STATUS", Escape(Synopsis.ExitCodes));
        Add(".SH ENVIRONMENT");
        AddEntry("NO_COLOR", "When it is set and not empty, nothing is coloured.");
        Add(".SH SEE ALSO", @".BR spirv\-val (1)");
        return _roff.ToString();
    }

    private void Describe(ToolCommand command)
    {
        Add(Escape(command.Description));
        foreach (var argument in command.Arguments)
        {
            AddEntry(argument.Name, argument.Description);
        }

        foreach (var option in command.Options)
        {
            AddEntry(Synopsis.Of(option), option.Description);
        }

        foreach (var example in command.Examples)
        {
            Add(".PP", Escape($"To {example.Purpose}:"), ".RS 4", ".EX", Escape(example.CommandLine), ".EE", ".RE");
        }
    }

    private void AddEntry(string term, string? description) =>
        Add(".TP", $@"\fB{Escape(term)}\fR", Escape(description));

    private void Add(params string[] lines) => _roff.AppendJoin('\n', lines).Append('\n');
}
