using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>Recognises a file that is no MiniGLSL at all, which deserves one error and not hundreds.</summary>
internal static class FileSniffer
{
    private const string SaveAsText = "save the shader as plain text";

    public static Finding? Recognize(SourceText source)
    {
        var text = source.Text.AsSpan();
        if (RecognizeFormat(text) is { } format)
        {
            return format;
        }

        var start = SkipBlanks(text, 0);
        return text[start..] switch
        {
            [] => SyntaxErrors.EmptyFile(hasComments: !text.IsWhiteSpace()),
            ['{', ..] => null,
            var code when IsBinary(code) => LexicalErrors.NotText("binary data", SaveAsText),
            _ when FindMain(text, start) is { } main => SyntaxErrors.FullGlsl(
                text[start] == '#' ? LineFrom(source, start) : main
            ),
            var code when code.Contains("OpCapability ", StringComparison.Ordinal) => SyntaxErrors.Assembly(
                LineFrom(source, start)
            ),
            _ => null,
        };
    }

    private static Finding? RecognizeFormat(ReadOnlySpan<char> text) =>
        text switch
        {
            ['\x03', '\x02', '#', '\a', ..] or ['\a', '#', '\x02', '\x03', ..] => LexicalErrors.NotText(
                "a SPIR-V binary",
                "`miniglsl dis` shows what it holds"
            ),
            ['%', 'P', 'D', 'F', ..] => LexicalErrors.NotText("a PDF document", SaveAsText),
            ['{', '\\', 'r', 't', 'f', ..] => LexicalErrors.NotText("a rich text (RTF) document", SaveAsText),
            ['P', 'K', '\x03', '\x04', ..] => LexicalErrors.NotText("a ZIP archive or a Word document", SaveAsText),
            [_, 'P', 'N', 'G', '\r', ..] => LexicalErrors.NotText("a PNG picture", "name the shader's source file"),
            ['\x7F', 'E', 'L', 'F', ..] => LexicalErrors.NotText("an executable", "name the shader's source file"),
            _ => null,
        };

    private static bool IsBinary(ReadOnlySpan<char> code)
    {
        var sample = code[..Math.Min(code.Length, 1024)];
        var controls = 0;
        foreach (var character in sample)
        {
            controls += character is < '\t' or (> '\r' and < ' ') ? 1 : 0;
        }

        return controls > 2 && controls > sample.Length / 32;
    }

    private static int SkipBlanks(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && BlankLength(text[index..]) is var length and > 0)
        {
            index += length;
        }

        return index;
    }

    /// <summary>The length of the space or the comment that the text starts with.</summary>
    private static int BlankLength(ReadOnlySpan<char> text) =>
        text switch
        {
            ['/', '/', ..] => text.IndexOfAny('\r', '\n') is var end and >= 0 ? end : text.Length,
            ['/', '*', .. var rest] when rest.IndexOf("*/") is var end and >= 0 => end + "/**/".Length,
            [(>= '\u200B' and <= '\u200D') or '\u2060' or '\uFEFF', ..] => 1,
            _ => char.IsWhiteSpace(text[0]) ? 1 : 0,
        };

    /// <summary>
    /// Finds <c>void main(</c> or its like outside comments, such as Shadertoy's <c>void mainImage(</c>.
    /// </summary>
    private static TextSpan? FindMain(ReadOnlySpan<char> text, int start)
    {
        var previous = start;
        while (start < text.Length && !text[start..].StartsWith("/*"))
        {
            var end = start + 1;
            while (end < text.Length && char.IsAsciiLetter(text[start]) && char.IsAsciiLetter(text[end]))
            {
                end++;
            }

            var next = SkipBlanks(text, end);
            if (text[start..end] is "main" or "mainImage" && text[next..] is ['(', ..])
            {
                return new TextSpan(previous, end);
            }

            (previous, start) = (start, next);
        }

        return null;
    }

    private static TextSpan LineFrom(SourceText source, int start) =>
        source.Line(source.LineOf(start)) with
        {
            Start = start,
        };
}
