using System.CommandLine;
using MiniGlsl.Driver.Arguments;

namespace MiniGlsl.Driver.Manual;

/// <summary>Writes the completion function for zsh.</summary>
internal static class ZshCompletions
{
    public static string Of(ToolCommand root, ToolCommand[] subcommands) =>
        $"""
            #compdef miniglsl

            local -a subcommands=(
            {string.Join('\n', subcommands.Select(command => $"  {Quote($"{command.Name}:{command.Description}")}"))}
            )

            local chosen=
            (( CURRENT > 2 )) && chosen=$words[2]
            case $chosen in
            {string.Concat(subcommands.Select(Case))}  *)
                (( CURRENT == 2 )) && _describe command subcommands
                {Arguments(root)} ;;
            esac

            """;

    private static string Case(ToolCommand command) =>
        $"""
              {command.Name})
                shift words
                (( CURRENT-- ))
                {Arguments(command)} ;;

            """;

    private static string Arguments(ToolCommand command)
    {
        var options = command.Options.SelectMany(option =>
            Synopsis.NamesOf(option).Select(name => Specification(name, option))
        );
        return string.Join(" \\\n      ", ["_arguments", .. options, "'*:file:_files'"]);
    }

    private static string Specification(string name, Option option)
    {
        var value = option switch
        {
            Flag => "",
            ValueOption { Choices: [_, ..] choices } => $":value:({string.Join(' ', choices)})",
            { HelpName: "FILE" } => ":file:_files",
            { HelpName: "DIR" } => ":folder:_files -/",
            _ => ":value: ",
        };
        var description = option.Description?.Replace('[', '(').Replace(']', ')');
        return Quote($"*{name}[{description}]{value}");
    }

    private static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
