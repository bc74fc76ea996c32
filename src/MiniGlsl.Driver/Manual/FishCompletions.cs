using System.CommandLine;
using MiniGlsl.Driver.Arguments;

namespace MiniGlsl.Driver.Manual;

/// <summary>Writes the completions for fish.</summary>
internal static class FishCompletions
{
    public static string Of(ToolCommand root, ToolCommand[] subcommands)
    {
        var names = string.Join(' ', subcommands.Select(command => command.Name));
        IEnumerable<string> rules =
        [
            .. subcommands.Select(command =>
                $"-n __fish_use_subcommand -a {command.Name} -d {Quote(command.Description)}"
            ),
            .. Rules(root, $"not __fish_seen_subcommand_from {names}"),
            .. subcommands.SelectMany(command => Rules(command, $"__fish_seen_subcommand_from {command.Name}")),
        ];
        return string.Concat(rules.Select(rule => $"complete -c miniglsl {rule}\n"));
    }

    private static IEnumerable<string> Rules(ToolCommand command, string condition) =>
        command.Options.Select(option =>
            $"-n {Quote(condition)} {string.Join(' ', Synopsis.NamesOf(option).Select(Name))}"
            + $"{Value(option)} -d {Quote(option.Description)}"
        );

    private static string Name(string name) =>
        name switch
        {
            ['-', '-', .. var word] => $"-l {word}",
            ['-', var letter] => $"-s {letter}",
            _ => $"-o {name[1..]}",
        };

    private static string Value(Option option) =>
        option switch
        {
            Flag => "",
            ValueOption { Choices: [_, ..] choices } => $" -x -a '{string.Join(' ', choices)}'",
            { HelpName: "FILE" or "DIR" } => " -r",
            _ => " -x",
        };

    private static string Quote(string? text) => $"'{text?.Replace("'", @"\'", StringComparison.Ordinal)}'";
}
