using System.Text.Json;
using MiniGlsl.Lab.Comparison;
using MiniGlsl.Lab.Grading;
using MiniGlsl.Lab.Interface;

namespace MiniGlsl.Lab.Reports;

/// <summary>The report for a script.</summary>
internal static class JsonReport
{
    public static string Of(Gradebook book) => JsonText.Of(json => Write(json, book), indented: true);

    private static void Write(Utf8JsonWriter json, Gradebook book)
    {
        json.WriteStartObject();
        json.WriteNumber("passed", book.Passed);
        json.WriteNumber("failed", book.Failed);
        json.WriteBoolean("validated", book.IsValidated);
        json.WriteString("summary", book.Summary);
        json.WriteStartArray("submissions");
        foreach (var grade in book.Grades)
        {
            Write(json, grade);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Grade grade)
    {
        json.WriteStartObject();
        json.WriteString("shader", grade.Submission.Shader);
        json.WriteString("student", grade.Submission.Student);
        json.WriteString("file", grade.Submission.Path);
        json.WriteBoolean("passed", grade.Passed);
        json.WriteNumber("inputs", grade.Inputs);
        if (grade.Failure is { } failure)
        {
            WriteFailure(json, grade, failure);
        }

        json.WriteEndObject();
    }

    private static void WriteFailure(Utf8JsonWriter json, Grade grade, Failure failure)
    {
        json.WriteStartObject("failure");
        json.WriteString("check", failure.CheckName);
        json.WriteString("message", string.Join('\n', grade.Message));
        if (failure.Disagreement is { } disagreement)
        {
            WriteDisagreement(json, disagreement);
            json.WriteString("command", grade.Command);
            json.WriteString("image", grade.Image);
        }

        json.WriteEndObject();
    }

    private static void WriteDisagreement(Utf8JsonWriter json, Disagreement disagreement)
    {
        json.WriteNumber("wrongInputs", disagreement.Count);
        json.WriteStartObject("input");
        foreach (var (name, value) in disagreement.Input)
        {
            Numbers.WriteJson(json, name, Array.ConvertAll(value, number => (double?)number));
        }

        json.WriteEndObject();
        json.WritePropertyName("expected");
        disagreement.Expected.WriteJson(json);
        json.WritePropertyName("actual");
        disagreement.Actual.WriteJson(json);
        json.WriteString("undefined", disagreement.Actual.Undefined is { } reason ? Grade.Shorten(reason) : null);
    }
}
