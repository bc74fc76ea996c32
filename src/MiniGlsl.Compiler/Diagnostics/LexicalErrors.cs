using System.Globalization;
using System.Text;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Diagnostics;

/// <summary>Where a swizzle stands, which decides what can take its place.</summary>
internal enum SwizzlePlace
{
    Value,
    Target,
    ConstructorArgument,
}

/// <summary>The messages of MG1xxx: text that is no token.</summary>
internal static class LexicalErrors
{
    public static Finding BadCharacter(TextSpan span, Rune character)
    {
        if (Lookalikes.Find(character) is { } lookalike)
        {
            return new(
                Code.LookalikeCharacter,
                span,
                $"{Describe(character)} is {lookalike.Name}, not `{lookalike.Plain}`"
            )
            {
                Note = "text that is copied from a PDF or a word processor often has such characters",
                Help = $"type `{lookalike.Plain}` in its place",
            };
        }

        return OperatorHabit(character.Value) is var (name, help)
            ? new(Code.UnknownOperator, span, $"MiniGLSL has no `{name}` operator") { Help = help }
            : new(Code.UnexpectedCharacter, span, $"unexpected character {Describe(character)}")
            {
                Help = character.IsAscii ? "remove it" : "remove it: outside comments, a shader is written in ASCII",
            };
    }

    public static Finding String(TextSpan span) =>
        new(Code.UnexpectedCharacter, span, "MiniGLSL has no strings or characters")
        {
            Help = "for a remark, write a comment: `/* ... */`",
        };

    public static Finding UnclosedComment(TextSpan opener) =>
        new(Code.UnclosedComment, opener, "this comment is never closed")
        {
            Caption = "opened here",
            Help = "end it with `*/`",
        };

    public static Finding MalformedNumber(TextSpan span, string text)
    {
        var digits = text.TrimEnd('f', 'F', 'u', 'U', 'l', 'L');
        var isSuffixed = float.TryParse(digits, CultureInfo.InvariantCulture, out _);
        var isWhole = !digits.AsSpan().ContainsAnyExceptInRange('0', '9');
        return new(Code.MalformedNumber, span, $"`{text}` is not a number: a letter follows its digits")
        {
            Help = text switch
            {
                ['0', 'x' or 'X', ..] => "write the number in decimal",
                [.., 'f' or 'F'] when isSuffixed && isWhole => $"numbers take no suffix: write `{digits}.0`",
                _ when isSuffixed => $"numbers take no suffix: write `{digits}`",
                [.., 'e' or 'E'] => $"an exponent needs digits, as in `{text}3`",
                _ => "a name cannot start with a digit, and a product needs a `*`",
            },
        };
    }

    public static Finding LeadingZero(TextSpan span, string text) =>
        new(Code.LeadingZero, span, "an integer cannot start with 0")
        {
            Note = "C would read it as octal",
            Help = $"write `{text.TrimStart('0').PadLeft(1, '0')}`",
        };

    public static Finding IntegerTooLarge(TextSpan span, string text, bool classic) =>
        new(Code.IntegerTooLarge, span, "this integer is too large")
        {
            Note = classic
                ? "with --classic, the largest integer literal is 32767"
                : "the largest integer literal is 2097151",
            Help = $"compute it from smaller integers, or make it a `float`: `{text}.0`",
        };

    public static Finding FloatOutOfRange(TextSpan span) =>
        new(Code.FloatOutOfRange, span, "this number is too large for a `float`")
        {
            Note = "a `float` has 32 bits, and reaches about 3.4e38",
        };

    public static Finding NameTooLong(TextSpan span, ReadOnlySpan<char> name) =>
        new(Code.NameTooLong, span, $"this name has {name.Length} characters, and the limit is {Limits.NameLength}")
        {
            Help = $"shorten it, for example to `{name[..Limits.NameLength]}`",
        };

    /// <summary>For <c>v.x</c>. <paramref name="name"/> is the variable before the dot, if there is one.</summary>
    public static Finding Swizzle(TextSpan span, string? name, string letters, SwizzlePlace place)
    {
        const string Components = "xyzwrgbastpq";
        var vector = name ?? "v";
        var parts = letters
            .Select(letter => $"{vector}[{Components.IndexOf(letter, StringComparison.Ordinal) % 4}]")
            .ToList();
        var code = place switch
        {
            _ when parts.Count > 4 || !letters.All(Components.Contains) => $"`{vector}[0]` for the first component",
            SwizzlePlace.Target when parts.Count > 1 => $"`{string.Join(' ', parts.Select(part => $"{part} = ...;"))}`",
            SwizzlePlace.Value when parts.Count > 1 => $"`vec{parts.Count}({string.Join(", ", parts)})`",
            _ => $"`{string.Join(", ", parts)}`",
        };
        return new(Code.Swizzle, span, $"MiniGLSL has no `.{letters}`: components are chosen by index")
        {
            Help = name is null ? $"store the vector in a variable `v`, and write {code}" : $"write {code}",
        };
    }

    public static Finding Directive(TextSpan span, string directive) =>
        new(Code.Directive, span, $"MiniGLSL has no preprocessor, and so no `#{directive}`")
        {
            Help = directive == "define" ? "declare a constant, as in `const float pi = 3.14159;`" : "remove this line",
        };

    public static Finding NotText(string kind, string help) =>
        new(Code.NotText, default, $"this file seems to be {kind}, not MiniGLSL source") { Help = help };

    private static (string Name, string Help)? OperatorHabit(int character) =>
        character switch
        {
            '%' => ("%", "for integers, write `a - a / b * b`"),
            '?' => ("?:", "write `if (condition) x = a; else x = b;`"),
            '&' => ("&", "for \"and\", write `&&`"),
            '|' => ("|", "for \"or\", write `||`"),
            '~' => ("~", "for \"not\", write `!`"),
            _ => null,
        };

    private static string Describe(Rune character) =>
        character.Value switch
        {
            > ' ' and <= '~' => $"`{character}`",
            _ when Rune.IsLetter(character) || Rune.IsPunctuation(character) || Rune.IsSymbol(character) =>
                $"`{character}` (U+{character.Value:X4})",
            _ => $"U+{character.Value:X4}",
        };
}
