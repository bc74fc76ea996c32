using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace MiniGlsl.Driver.Arguments;

/// <summary>
/// An option that takes a value. It may be repeated: a command reads either the last value or all of them.
/// </summary>
internal class ValueOption : Option<string[]>
{
    public ValueOption(string name, string valueName, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = valueName;
        Description = description;
        CustomParser = TextsOf;
    }

    /// <summary>
    /// The values that a shell can offer. With none, it offers files if the value's name is FILE or DIR.
    /// </summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The parser's own way to make an array is reflection, which slows start-up.</summary>
    public static string[] TextsOf(SymbolResult result)
    {
        var texts = new string[result.Tokens.Count];
        for (var index = 0; index < texts.Length; index++)
        {
            texts[index] = result.Tokens[index].Value;
        }

        return texts;
    }

    public string[] AllIn(ParseResult arguments)
    {
        if (arguments.GetResult(this) is not { } result)
        {
            return [];
        }

        var values = TextsOf(result);
        return values.Length < result.IdentifierTokenCount || values.Contains("")
            ? throw new CommandException($"{result.IdentifierToken?.Value} needs a value: {HelpName}")
            : values;
    }

    public string? TextIn(ParseResult arguments) => AllIn(arguments) is [.., var last] ? last : null;

    public int? NumberIn(ParseResult arguments, int least) =>
        TextIn(arguments) switch
        {
            null => null,
            var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least => number,
            var text => throw new CommandException($"{Name} takes a whole number from {least} up, not '{text}'"),
        };
}
