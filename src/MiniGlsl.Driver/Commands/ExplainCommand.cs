using System.CommandLine;
using System.Globalization;
using MiniGlsl.Compiler.Explanations;
using MiniGlsl.Driver.Arguments;
using MiniGlsl.Driver.Manual;
using MiniGlsl.Driver.Terminal;

namespace MiniGlsl.Driver.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private const int Width = 80;

    private readonly Argument<string> _code = new("CODE")
    {
        Description = "A code such as MG3007. With none, all are listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public ExplainCommand()
        : base("explain", "Show the rule behind a diagnostic, with a wrong shader and the right one.") => Define(_code);

    public override Example[] Examples => [new("miniglsl explain MG3007", "learn why an int is no float")];

    public override ExitCode Run(ParseResult arguments)
    {
        var catalogue = Catalogue.All();
        StandardStream.Output.Write(
            arguments.GetValue(_code) is { } code
                ? Describe(Find(catalogue, code))
                : string.Concat(catalogue.Select(explanation => $"{explanation.Name}  {explanation.Title}\n"))
        );
        return ExitCode.Success;
    }

    private static Explanation Find(Explanation[] catalogue, string code)
    {
        var digits = code.StartsWith("MG", StringComparison.OrdinalIgnoreCase) ? code[2..] : code;
        if (!ushort.TryParse(digits, CultureInfo.InvariantCulture, out var number))
        {
            throw new CommandException(
                $"'{code}' is no diagnostic code, such as MG3007; 'miniglsl explain' lists them"
            );
        }

        var nearest = catalogue.MinBy(explanation => Math.Abs((int)explanation.Code - number))!;
        return (int)nearest.Code == number
            ? nearest
            : throw new CommandException($"there is no diagnostic '{code}'; the nearest is {nearest.Name}");
    }

    private static string Describe(Explanation explanation) =>
        $"""
            {explanation.Name}: {explanation.Title}

            {string.Join('\n', Paragraph.Wrap(explanation.Rule, Width))}

            Wrong{(explanation.IsClassic ? ", with --classic" : "")}:

            {Indent(explanation.Wrong)}

            Right:

            {Indent(explanation.Right)}

            """;

    private static string Indent(string code) => "    " + code.Replace("\n", "\n    ", StringComparison.Ordinal);
}
