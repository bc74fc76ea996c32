using System.CommandLine;
using MiniGlsl.Driver.Arguments;
using MiniGlsl.Driver.Files;

namespace MiniGlsl.Driver.Compiling;

/// <summary>
/// What the course's flags ask for: the letters after <c>-D</c> and <c>-T</c>, and where each kind of text goes.
/// </summary>
internal sealed record CourseRequest(string Dumps, string Traces, string DumpPath, string TracePath, string ErrorPath);

/// <summary>The flags of the course's compiler467, which graders' scripts pass.</summary>
internal sealed class CourseFlags
{
    private const string StandardError = "/dev/stderr";

    private readonly ValueOption _dumps = new(
        "-D",
        "LETTERS",
        "Dump the source (s), tree (a), symbols (y) or SPIR-V text (x)."
    )
    {
        Choices = ["s", "a", "y", "x"],
    };

    private readonly ValueOption _traces = new("-T", "LETTERS", "Trace tokens (n) or grammar rules (p); x is ignored.")
    {
        Choices = ["n", "p", "x"],
    };

    private readonly ValueOption _dumpFile = new("-U", "FILE", "Write dumps here, and not to standard output.");
    private readonly ValueOption _traceFile = new("-R", "FILE", "Write traces here, and not to standard output.");
    private readonly ValueOption _errorFile = new("-E", "FILE", "Write diagnostics here, and not to standard error.");
    private readonly ValueOption _runInput = new(
        "-I",
        "FILE",
        "Ignored: input for running the program, which compiler467 never did."
    );
    private readonly Flag _doNotRun = new("-X", "Ignored: do not run the program.");

    public Symbol[] Options => [_dumps, _traces, _dumpFile, _traceFile, _errorFile, _runInput, _doNotRun];

    public ValueOption[] OptionsForOneShader => [_dumps, _traces, _dumpFile, _traceFile];

    public CourseRequest RequestIn(ParseResult arguments) =>
        new(
            LettersOf(_dumps, arguments),
            LettersOf(_traces, arguments),
            _dumpFile.TextIn(arguments) ?? InputFile.Standard,
            _traceFile.TextIn(arguments) ?? InputFile.Standard,
            _errorFile.TextIn(arguments) ?? StandardError
        );

    private static string LettersOf(ValueOption option, ParseResult arguments)
    {
        var words = option.AllIn(arguments);
        if (Array.Find(words, word => word.AsSpan().ContainsAnyExcept(string.Concat(option.Choices))) is { } wrong)
        {
            var valid = string.Join(", ", option.Choices.Select(letter => option.Name + letter));
            throw new CommandException(
                $"unknown option '{option.Name}{wrong}'; there are {valid}, and their letters combine"
            );
        }

        return string.Concat(words);
    }
}
