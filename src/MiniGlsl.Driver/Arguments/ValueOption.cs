using System.CommandLine;
using System.Globalization;

namespace MiniGlsl.Driver.Arguments;

/// <summary>An option that takes a value. It may be repeated: a command reads either the last value or all of them.</summary>
internal class ValueOption : Option<string[]>
{
    public ValueOption(string name, string valueName, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = valueName;
        Description = description;
    }

    /// <summary>The values that a shell can offer. With none, it offers files if the value's name is FILE or DIR.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public string[] AllIn(ParseResult arguments) => arguments.GetResult(this) switch
    {
        null => [],
        var result when result.Tokens.Count < result.IdentifierTokenCount || result.Tokens.Any(token => token.Value == "") =>
            throw new CommandException($"{result.IdentifierToken?.Value} needs a value: {HelpName}"),
        var result => [.. result.Tokens.Select(token => token.Value)],
    };

    public string? TextIn(ParseResult arguments) => AllIn(arguments) is [.., var last] ? last : null;

    public int? NumberIn(ParseResult arguments, int least) => TextIn(arguments) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least => number,
        var text => throw new CommandException($"{Name} takes a whole number from {least} up, not '{text}'"),
    };
}
