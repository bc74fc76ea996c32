using System.Globalization;
using System.Text;

namespace MiniGlsl.Compiler.Text;

/// <summary>Makes users' text safe to show: nothing in it can steer a terminal, or end a line or a string early.</summary>
internal static class Printable
{
    /// <summary>The text on one line. Tabs stay, and other control characters become U+FFFD.</summary>
    public static string Line(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange(' ', '~'))
        {
            return text.ToString();
        }

        var safe = new StringBuilder(text.Length);
        foreach (var character in text.EnumerateRunes())
        {
            safe.Append(Replace(character).ToString());
        }

        return safe.ToString();
    }

    /// <summary>How many cells of a terminal the text takes.</summary>
    public static int Width(ReadOnlySpan<char> text)
    {
        var width = 0;
        foreach (var character in text.EnumerateRunes())
        {
            width += Width(character);
        }

        return width;
    }

    private static Rune Replace(Rune character) => character.Value switch
    {
        '\t' => character,
        '\f' or '\v' => new Rune(' '),
        < 0x20 or (>= 0x7F and <= 0x9F) => Rune.ReplacementChar,

        // These break a line, or reverse the direction of what follows.
        (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) => Rune.ReplacementChar,
        _ => character,
    };

    private static int Width(Rune character) => character.Value switch
    {
        < 0x300 => 1,
        _ when Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,

        // East Asian scripts, full-width forms and emoji.
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
