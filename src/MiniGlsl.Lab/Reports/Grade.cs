using MiniGlsl.Lab.Grading;
using MiniGlsl.Lab.Interface;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Lab.Reports;

/// <summary>A place where a module of a shader should be.</summary>
/// <param name="Shader">The shader's name: its path below the folder of shaders, without the extension.</param>
/// <param name="Student">The folder that it was looked for in, or null for a file that was named.</param>
/// <param name="Path">The file, which may be missing.</param>
internal sealed record Submission(string Shader, string? Student, string Path);

/// <summary>
/// The verdict on one submission, in words that are safe to print whatever it holds and whatever it is called.
/// </summary>
/// <param name="Submission">What was judged.</param>
/// <param name="Inputs">How many inputs its shader is tried on.</param>
/// <param name="Failure">Null when it passed.</param>
/// <param name="Image">The path of the picture of its failure, if one was drawn.</param>
internal sealed record Grade(Submission Submission, int Inputs, Failure? Failure, string? Image = null)
{
    private const int MostLines = 5;
    private const int LongestLine = 400;

    public bool Passed => Failure is null;

    /// <summary>The failure's message, cut to a length that a person can read.</summary>
    public string[] Message =>
        Failure is null
            ? []
            :
            [
                .. Failure
                    .Message.Split('\n', MostLines + 1, StringSplitOptions.RemoveEmptyEntries)
                    .Take(MostLines)
                    .Select(Shorten),
            ];

    /// <summary>The command that runs the submission on the input that it got wrong.</summary>
    public string? Command =>
        Failure?.Disagreement is { Input: var input }
            ? ShellCommand.Of([
                "miniglsl",
                "run",
                ShellCommand.AsOperand(Submission.Path),
                .. input.SelectMany(OptionFor),
            ])
            : null;

    /// <summary>All that a student needs to know of the failure, starting with the message.</summary>
    public IEnumerable<string> Explain()
    {
        List<string> lines = [.. Message];
        if (Failure?.Disagreement is { } disagreement)
        {
            Add("input", disagreement.Input.Select(input => input.Describe()));
            Add("expected", disagreement.Expected.Lines());
            Add("actual", disagreement.Actual.Lines());
            Add("", disagreement.Actual.Undefined is { } reason ? [reason] : []);
            lines.Add(Labelled("repeat", Command!));
        }

        Add("picture", Image is null ? [] : [Image]);
        return lines;

        void Add(string label, IEnumerable<string> values) =>
            lines.AddRange(values.Select((value, index) => Labelled(index == 0 ? label : "", Shorten(value))));
    }

    public static string Shorten(string line) =>
        line.Length <= LongestLine
            ? Printable.Line(line.TrimEnd())
            : Printable.Line(line.AsSpan(0, LongestLine)) + "...";

    private static string[] OptionFor(Setting setting) => ["--set", setting.ToString()];

    private static string Labelled(string label, string text) => $"{label,-9}{text}";
}

/// <summary>The grades of one run, student by student, and whether <c>spirv-val</c> had a part in them.</summary>
internal sealed record Gradebook(IReadOnlyList<Grade> Grades, bool IsValidated)
{
    public const string NotValidated = "spirv-val is not installed, so the submissions were not validated.";

    public int Passed => Grades.Count(grade => grade.Passed);

    public int Failed => Grades.Count - Passed;

    public string Summary => $"{Passed} of {Grades.Count} passed.{(IsValidated ? "" : $" {NotValidated}")}";
}
