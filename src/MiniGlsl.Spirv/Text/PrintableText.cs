using System.Buffers;
using System.Text;

namespace MiniGlsl.Spirv.Text;

/// <summary>Keeps a module's strings from acting on a terminal, or from ending a comment.</summary>
internal static class PrintableText
{
    /// <summary>Whether it is UTF-8 with no control character but tabs and line ends, and so may stand between quotes.</summary>
    public static bool IsQuotable(ReadOnlySpan<byte> text)
    {
        while (text.IndexOfAnyExceptInRange((byte)' ', (byte)'~') is var index and >= 0)
        {
            text = text[index..];
            if (!StartsPrintable(text, out var length) && text is not ([(byte)'\n', ..] or [(byte)'\r', (byte)'\n', ..]))
            {
                return false;
            }

            text = text[length..];
        }

        return true;
    }

    /// <summary>The start of the text, for one line of a comment or a message, with U+FFFD for what is unprintable.</summary>
    public static string Excerpt(ReadOnlySpan<byte> text, int longest = 200)
    {
        var excerpt = new TextBuffer(longest);
        while (!text.IsEmpty && excerpt.Length < longest)
        {
            excerpt.Append(StartsPrintable(text, out var length) ? text[..length] : "\uFFFD"u8);
            text = text[length..];
        }

        return text.IsEmpty ? excerpt.ToString() : $"{excerpt}...";
    }

    /// <summary>False for a control character other than a tab, and for one that breaks or reverses a line.</summary>
    public static bool IsPrintable(Rune character) => character.Value == '\t'
        || !(Rune.IsControl(character) || character.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069));

    private static bool StartsPrintable(ReadOnlySpan<byte> text, out int length) =>
        Rune.DecodeFromUtf8(text, out var character, out length) == OperationStatus.Done && IsPrintable(character);
}
