using System.CommandLine;

namespace MiniGlsl.Driver.Arguments;

/// <summary>An option that takes no value.</summary>
internal sealed class Flag : Option<bool>
{
    public Flag(string name, string description, params string[] aliases)
        : base(name, aliases)
    {
        Description = description;
        Arity = ArgumentArity.Zero;
    }

    public bool IsIn(ParseResult arguments) => arguments.GetResult(this) is { Implicit: false };
}
