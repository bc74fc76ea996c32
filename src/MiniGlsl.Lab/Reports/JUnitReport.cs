using System.Security;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Lab.Reports;

/// <summary>JUnit's XML: a suite for each student, and a case for each submission.</summary>
internal static class JUnitReport
{
    public static string Of(Gradebook book)
    {
        List<string> lines =
        [
            """<?xml version="1.0" encoding="utf-8"?>""",
            $"""<testsuites name="miniglsl grade" tests="{book.Grades.Count}" failures="{book.Failed}">""",
        ];
        foreach (var suite in book.Grades.GroupBy(grade => grade.Submission.Student ?? grade.Submission.Shader))
        {
            var failures = suite.Count(grade => !grade.Passed);
            lines.Add($"""  <testsuite name="{Escape(suite.Key)}" tests="{suite.Count()}" failures="{failures}">""");
            lines.AddRange(suite.Select(grade => CaseOf(grade, suite.Key)));
            lines.AddRange(book.IsValidated ? [] : [$"    <system-out>{Gradebook.NotValidated}</system-out>"]);
            lines.Add("  </testsuite>");
        }

        return string.Join('\n', [.. lines, "</testsuites>", ""]);
    }

    private static string CaseOf(Grade grade, string suite)
    {
        var (shader, student, path) = grade.Submission;
        var name = student is null ? path : shader;
        var start = $"""    <testcase classname="{Escape(suite)}" name="{Escape(name)}" file="{Escape(path)}" """;
        if (grade.Failure is not { } failure)
        {
            return $"{start}/>";
        }

        var details = string.Join('\n', grade.Explain().Select(Escape));
        return $"""
            {start.TrimEnd()}>
                  <failure type="{failure.CheckName}" message="{Escape(grade.Message[0])}">{details}</failure>
                </testcase>
            """;
    }

    /// <summary>
    /// XML has no way to write control characters, nor the two code points at the end of the first plane.
    /// </summary>
    private static string Escape(string text) =>
        SecurityElement.Escape(Printable.Line(text).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD'));
}
