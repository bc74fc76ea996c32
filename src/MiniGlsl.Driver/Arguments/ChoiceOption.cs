using System.CommandLine;
using MiniGlsl.Spirv;

namespace MiniGlsl.Driver.Arguments;

/// <summary>An option whose value is one of a few words.</summary>
internal sealed class ChoiceOption<T> : ValueOption
    where T : struct
{
    private readonly (string Word, T Value)[] _choices;

    public ChoiceOption(string name, string valueName, string description, params (string Word, T Value)[] choices)
        : base(name, valueName, description)
    {
        _choices = choices;
        Choices = Array.ConvertAll(choices, choice => choice.Word);
    }

    public T? ValueIn(ParseResult arguments)
    {
        if (TextIn(arguments) is not { } text)
        {
            return null;
        }

        var index = Array.FindIndex(_choices, choice => choice.Word == text);
        return index >= 0 ? _choices[index].Value : throw NoSuchChoice(text);
    }

    private CommandException NoSuchChoice(string text)
    {
        var hint = Spelling.Nearest(text, Choices) is { } nearest ? $"; did you mean {nearest}?" : "";
        return new($"{Name} takes {string.Join(", ", Choices.SkipLast(1))} or {Choices[^1]}, not '{text}'{hint}");
    }
}
