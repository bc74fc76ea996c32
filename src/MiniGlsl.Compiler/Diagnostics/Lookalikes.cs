using System.Text;

namespace MiniGlsl.Compiler.Diagnostics;

/// <summary>A character that typesetting puts in place of ASCII: its name, and what to type instead.</summary>
internal sealed record Lookalike(string Name, string Plain);

internal static class Lookalikes
{
    public static Lookalike? Find(Rune character) =>
        character.Value switch
        {
            '−' => new("a minus sign", "-"),
            '–' => new("an en dash", "-"),
            '—' => new("an em dash", "-"),
            '‐' or '‑' or '‒' or '\u00AD' => new("a typographic hyphen", "-"),
            '∗' => new("an asterisk operator", "*"),
            '×' => new("a multiplication sign", "*"),
            '·' or '⋅' => new("a centred dot", "*"),
            '÷' => new("a division sign", "/"),
            '⁄' or '∕' => new("a fraction slash", "/"),
            'ˆ' or '\u0302' => new("a circumflex accent", "^"),
            '∧' => new("a wedge", "^"),
            '≤' => new("a less-than-or-equal sign", "<="),
            '≥' => new("a greater-than-or-equal sign", ">="),
            '≠' => new("a not-equal sign", "!="),
            '‘' or '’' => new("a curly single quote", "'"),
            '“' or '”' => new("a curly double quote", "\""),
            '\u037E' => new("a Greek question mark", ";"),
            'ﬀ' => new("the ff ligature", "ff"),
            'ﬁ' => new("the fi ligature", "fi"),
            'ﬂ' => new("the fl ligature", "fl"),
            'ﬃ' => new("the ffi ligature", "ffi"),
            'ﬄ' => new("the ffl ligature", "ffl"),
            'ﬅ' or 'ﬆ' => new("the st ligature", "st"),
            >= '！' and <= '～' => new("a full-width form", $"{(char)(character.Value - '！' + '!')}"),
            _ => null,
        };

    /// <summary>A word as it was meant, with its ligatures spelled out.</summary>
    public static string Repair(string word) =>
        string.Concat(word.EnumerateRunes().Select(letter => Find(letter)?.Plain ?? $"{letter}"));
}
