using System.Text;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Lab.Reports;

/// <summary>The report for a person: each failure in full, and then a table of the students.</summary>
internal static class TextReport
{
    private const string Red = "\e[1;31m",
        Green = "\e[32m",
        Plain = "\e[0m";

    public static string Of(Gradebook book, bool useColor)
    {
        var text = new StringBuilder();

        // What passes in a student's folder shows in the table.
        foreach (var grade in book.Grades.Where(grade => !grade.Passed || grade.Submission.Student is null))
        {
            var (word, color) = grade.Passed ? ("PASS", Green) : ("FAIL", Red);
            var details = grade.Passed ? $"agrees on {grade.Inputs} inputs" : string.Join("\n     ", grade.Explain());
            text.Append(useColor ? color + word + Plain : word)
                .Append($" {Printable.Line(grade.Submission.Path)}: " + details + "\n");
        }

        var students = book
            .Grades.Where(grade => grade.Submission.Student is not null)
            .GroupBy(grade => grade.Submission.Student!);
        if (students.Select(RowOf).ToList() is [_, ..] rows)
        {
            AppendTable(text.Append(text.Length > 0 ? "\n" : ""), [("Student", "Passed", "Failed"), .. rows]);
        }

        return text.Append('\n').Append(book.Summary).Append('\n').ToString();
    }

    private static (string Student, string Passed, string Failed) RowOf(IGrouping<string, Grade> student) =>
        (
            Printable.Line(student.Key),
            $"{student.Count(grade => grade.Passed)}/{student.Count()}",
            string.Join(
                ", ",
                student
                    .Where(grade => !grade.Passed)
                    .Select(grade => $"{Printable.Line(grade.Submission.Shader)} ({grade.Failure!.CheckName})")
            )
        );

    private static void AppendTable(StringBuilder text, List<(string Student, string Passed, string Failed)> rows)
    {
        var (studentWidth, passedWidth) = (
            rows.Max(row => Printable.Width(row.Student)),
            rows.Max(row => row.Passed.Length)
        );
        foreach (var (student, passed, failed) in rows)
        {
            var padding = new string(' ', studentWidth - Printable.Width(student));
            text.Append($"{student}{padding}  {passed.PadLeft(passedWidth)}  {failed}".TrimEnd()).Append('\n');
        }
    }
}
