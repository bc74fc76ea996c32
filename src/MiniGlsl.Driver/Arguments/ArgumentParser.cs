using System.CommandLine;
using System.CommandLine.Parsing;
using MiniGlsl.Spirv;

namespace MiniGlsl.Driver.Arguments;

/// <summary>
/// Parses a command's arguments, and words each usage error with the argument at fault and the nearest valid one.
/// </summary>
internal static class ArgumentParser
{
    public static ParseResult Parse(ToolCommand command, string[] arguments)
    {
        var parsed = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (command.WantsHelp(parsed))
        {
            return parsed;
        }

        List<string> beforeDashes =
        [
            .. arguments.IndexOf("--") is var dashes and >= 0 ? arguments[..dashes] : arguments,
        ];
        beforeDashes.ForEach(argument => RefuseHabit(command, argument));
        if (FindUnknownOption(parsed, beforeDashes) is { } unknown)
        {
            // An option also ends up here when the one before it has taken it for a value.
            throw beforeDashes.IndexOf(unknown) is var index and > 0 && TakesValue(command, beforeDashes[index - 1])
                ? new CommandException($"{beforeDashes[index - 1]} needs a value, but {unknown} follows it")
                : UnknownOption(command, unknown);
        }

        return parsed.Errors is [var error, ..] ? throw Reword(command, parsed, error) : parsed;
    }

    /// <summary>A value may be glued to its flag, so these would otherwise name an output file.</summary>
    private static void RefuseHabit(ToolCommand command, string argument)
    {
        if (argument is "-O0" or "-O1" or "-O2" or "-O3" or "-Os" or "-Oz" or "-Og" or "-Ofast")
        {
            throw new CommandException(
                $"'{argument}' is no optimisation level here, as -O names the output; did you mean --optimize?"
            );
        }

        var isMiscased = argument is "-werror" or "-WError";
        if (isMiscased || (argument is ['-', not '-', _, _, ..] && NamesOf(command).Contains($"-{argument}")))
        {
            throw UnknownOption(command, argument);
        }

        if (
            argument.Split('=') is [var name, _]
            && command.Options.Any(option => option is Flag && option.Name == name)
        )
        {
            throw new CommandException($"{name} takes no value");
        }
    }

    /// <summary>
    /// The parser takes an option that it does not know for a file name, or for the value of the option before it.
    /// </summary>
    private static string? FindUnknownOption(ParseResult parsed, List<string> beforeDashes)
    {
        foreach (var token in parsed.Tokens)
        {
            // A negative number is a value.
            if (
                token is { Type: TokenType.Argument, Value: ['-', not (>= '0' and <= '9'), ..] }
                && beforeDashes.Contains(token.Value)
            )
            {
                return token.Value;
            }
        }

        return null;
    }

    private static CommandException UnknownOption(ToolCommand command, string argument)
    {
        var name = argument.Split('=')[0];
        var (word, names) = ("--" + name.TrimStart('-'), NamesOf(command).ToList());
        var nearest = names.Find(known => known == word || known.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? (
                word.Length > "--x".Length
                    ? Spelling.Nearest(word, names) ?? names.Find(known => Overlaps(known, word))
                    : null
            );
        return new($"unknown option '{argument}'; {(nearest is null ? SeeHelp(command) : $"did you mean {nearest}?")}");

        static bool Overlaps(string known, string word) =>
            known.StartsWith(word, StringComparison.Ordinal)
            || (known.Length > 2 && word.StartsWith(known, StringComparison.Ordinal));
    }

    private static CommandException Reword(ToolCommand command, ParseResult parsed, ParseError error)
    {
        var problem = error.SymbolResult switch
        {
            _ when parsed.UnmatchedTokens is [var extra, ..] => $"unexpected argument '{extra}'",
            OptionResult { IdentifierToken: null } result => $"{result.Option.Name} is required",
            OptionResult { Option.Arity.MaximumNumberOfValues: 0 } result => $"{result.Option.Name} takes no value",
            OptionResult result when result.Tokens.Count < result.IdentifierTokenCount =>
                $"{result.IdentifierToken.Value} needs a value: {result.Option.HelpName}",
            OptionResult { IdentifierTokenCount: > 1, Option.Arity.MaximumNumberOfValues: 1 } result =>
                $"{result.IdentifierToken.Value} is given more than once",
            ArgumentResult { Tokens: [] } result => $"{result.Argument.Name} is missing",
            _ => error.Message.TrimEnd('.'),
        };
        return new CommandException($"{problem}; {SeeHelp(command)}");
    }

    private static IEnumerable<string> NamesOf(Command command) =>
        command.Options.SelectMany(option => option.Aliases.Prepend(option.Name));

    private static bool TakesValue(Command command, string name) =>
        command.Options.Any(option => option is ValueOption && (option.Name == name || option.Aliases.Contains(name)));

    private static string SeeHelp(ToolCommand command) => $"see '{command.FullName} --help'";
}
