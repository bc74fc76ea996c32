using System.CommandLine;
using System.Globalization;
using System.Text;
using MiniGlsl.Driver.Arguments;
using MiniGlsl.Driver.Files;
using MiniGlsl.Driver.Grading;
using MiniGlsl.Lab.Comparison;
using MiniGlsl.Lab.Reports;

namespace MiniGlsl.Driver.Commands;

/// <summary><c>miniglsl grade</c>: judges modules that claim to be a shader.</summary>
internal sealed class GradeCommand : ToolCommand
{
    private readonly Argument<string> _shader = new("SHADER")
    {
        Description = "The reference shader, or a folder of them.",
    };
    private readonly Argument<string[]> _submissions = new("SUBMISSION")
    {
        Description = "A module as a binary or as assembly, or a student's folder of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly ChoiceOption<bool> _rules = new(
        "--rules",
        "RULES",
        "Allow only the course's instructions (course, the default) or any (none).",
        ("course", true),
        ("none", false)
    );

    private readonly Flag _classic = CommonOptions.Classic();
    private readonly ValueOption _tolerance = new(
        "--tolerance",
        "T",
        "Allow errors of T, times the expected magnitude above 1 (2e-4)."
    );
    private readonly ChoiceOption<ReportFormat> _format = new(
        "--format",
        "FORMAT",
        "Report as text (the default), json, junit or gradescope.",
        ("text", ReportFormat.Text),
        ("json", ReportFormat.Json),
        ("junit", ReportFormat.JUnit),
        ("gradescope", ReportFormat.Gradescope)
    );

    private readonly ValueOption _output = CommonOptions.Output("Write the report here, and not to standard output.");
    private readonly ValueOption _images = new(
        "--images",
        "DIR",
        "Draw expected, actual and difference for each wrong result."
    );
    private readonly ValueOption _jobs = CommonOptions.Jobs();

    public GradeCommand()
        : base("grade", "Judge modules that claim to be a shader.") =>
        Define(_shader, _submissions, _rules, _classic, _tolerance, _format, _output, _images, _jobs);

    private enum ReportFormat
    {
        Text,
        Json,
        JUnit,
        Gradescope,
    }

    public override Example[] Examples =>
        [
            new("miniglsl grade phong.frag mine.spvasm", "find an input that a module gets wrong"),
            new("miniglsl grade shaders students/* --images failures", "grade a class"),
            new(
                "miniglsl grade shaders submission --format gradescope -O results.json",
                "grade one student for Gradescope"
            ),
        ];

    public override ExitCode Run(ParseResult arguments)
    {
        var (format, options) = (_format.ValueIn(arguments), OptionsIn(arguments));
        var (shader, output) = (arguments.GetRequiredValue(_shader), _output.TextIn(arguments) ?? InputFile.Standard);
        var references = Roster.References(shader);
        var submissions = Roster.Submissions(
            references,
            Directory.Exists(shader),
            arguments.GetRequiredValue(_submissions)
        );
        references.ForEach(reference => OutputFile.RequireApart(output, reference.Path));
        submissions.ForEach(submission => OutputFile.RequireApart(output, submission.Path));

        var book = new GradingRun(options).Grade(references, submissions);
        OutputFile.Write(
            output,
            Encoding.UTF8.GetBytes(
                format switch
                {
                    ReportFormat.Json => JsonReport.Of(book),
                    ReportFormat.JUnit => JUnitReport.Of(book),
                    ReportFormat.Gradescope => GradescopeReport.Of(book),
                    _ => TextReport.Of(book, useColor: OutputFile.StreamOf(output) is { UsesColor: true }),
                }
            )
        );
        return book.Failed == 0 ? ExitCode.Success : ExitCode.BadInput;
    }

    private GradingOptions OptionsIn(ParseResult arguments) =>
        new(
            _rules.ValueIn(arguments) ?? true,
            _classic.IsIn(arguments),
            ToleranceIn(arguments),
            _images.TextIn(arguments),
            _jobs.NumberIn(arguments, least: 1) ?? Environment.ProcessorCount
        );

    private Tolerance ToleranceIn(ParseResult arguments) =>
        _tolerance.TextIn(arguments) switch
        {
            null => Tolerance.Default,
            var text
                when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                    && double.IsFinite(value)
                    && value >= 0 => new Tolerance(value),
            var text => throw new CommandException($"--tolerance takes a number from 0 up, such as 2e-4, not '{text}'"),
        };
}
