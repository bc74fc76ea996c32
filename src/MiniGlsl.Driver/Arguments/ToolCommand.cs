using System.CommandLine;

namespace MiniGlsl.Driver.Arguments;

/// <summary>A command line that shows a use, and what it does.</summary>
internal sealed record Example(string CommandLine, string Purpose);

/// <summary>
/// A command of <c>miniglsl</c>. Its help, its part of the man page and its completions all come from this definition.
/// </summary>
internal abstract class ToolCommand : Command
{
    public const string ProgramName = "miniglsl";

    private readonly Flag _help = new("--help", "Show this help.", "-h");

    protected ToolCommand(string name, string description)
        : base(name, description) => Add(_help);

    public string FullName => Name == ProgramName ? Name : $"{ProgramName} {Name}";

    public abstract Example[] Examples { get; }

    public bool WantsHelp(ParseResult arguments) => _help.IsIn(arguments);

    public abstract ExitCode Run(ParseResult arguments);

    /// <summary>Adds arguments and options, in the order that the help lists them.</summary>
    protected void Define(params ReadOnlySpan<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                Options.Insert(Options.Count - 1, option);
            }
            else
            {
                Arguments.Add((Argument)symbol);
            }
        }
    }
}
