using System.Text;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Lab.Reports;

/// <summary>Spells a command for a grader to paste into a shell, although a student chose the file's name.</summary>
internal static class ShellCommand
{
    public static string Of(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    /// <summary>Keeps a path from being read as an option, or as a file of arguments.</summary>
    public static string AsOperand(string path) => path is ['-', _, ..] or ['@', ..] ? $"./{path}" : path;

    private static string Quote(string word)
    {
        if (
            word.Length > 0
            && word.All(character => char.IsAsciiLetterOrDigit(character) || "_-+=.,/:@".Contains(character))
        )
        {
            return word;
        }

        return Printable.Line(word) == word
            ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"
            : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(Escape))}'";
    }

    private static string Escape(byte code) =>
        char.IsAsciiLetterOrDigit((char)code) || (char)code is '.' or '/'
            ? $"{(char)code}"
            : $@"\{Convert.ToString(code, 8).PadLeft(3, '0')}";
}
