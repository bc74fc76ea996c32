using System.Globalization;
using System.Text;
using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;
using static MiniGlsl.Compiler.Syntax.MiniGlslLexer;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>Runs the generated lexer, and reports the tokens that are mistakes or out of range.</summary>
internal sealed class Scanner(SourceText source, bool classic, DiagnosticBag diagnostics)
{
    private readonly List<Token> _tokens = new((source.Text.Length / 2) + 1);
    private int _openQuestionMarks;

    public static TokenList Scan(SourceText source, bool classic, DiagnosticBag diagnostics) =>
        new Scanner(source, classic, diagnostics).ScanAll();

    public static float ParseFloat(ReadOnlySpan<char> text) =>
        float.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static MiniGlslLexer CreateLexer(string text) =>
        new(new TextCursor(text), TextWriter.Null, TextWriter.Null) { TokenFactory = new ReusedToken() };

    /// <summary>What the parser should take a mistaken token for, so that it finds no second error in it.</summary>
    private static int IntendedKind(int kind, ReadOnlySpan<char> text) =>
        kind switch
        {
            BAD_NUMBER => FLOAT,
            FOREIGN_WORD => KindOfWord(Lookalikes.Repair(text.ToString())),
            _ => kind,
        };

    private static int KindOfWord(string word) =>
        CreateLexer(word).NextToken().Type is var kind and not FOREIGN_WORD ? kind : NAME;

    private TokenList ScanAll()
    {
        var lexer = CreateLexer(source.Text);
        for (var token = lexer.NextToken(); token.Type != TokenList.EndOfFile; token = lexer.NextToken())
        {
            Add(token.Type, new TextSpan(token.StartIndex, token.StopIndex + 1));
        }

        return new TokenList(source, _tokens);
    }

    private void Add(int kind, TextSpan span)
    {
        if (
            kind == BAD_CHARACTER
            && _tokens is [.., { Kind: BAD_CHARACTER } previous]
            && previous.Span.End == span.Start
        )
        {
            // A run of stray characters is one mistake.
            _tokens[^1] = previous with { Span = previous.Span.To(span) };
            return;
        }

        var mistake = Check(kind, span);
        if (mistake is not null && !IsExplainedColon(span))
        {
            diagnostics.Report(mistake);
        }

        _tokens.Add(new Token((short)IntendedKind(kind, source[span]), mistake is not null, span));
    }

    /// <summary>
    /// The <c>:</c> of <c>a ? b : c</c> is the same mistake as the <c>?</c>, and that of a case as its <c>switch</c>.
    /// </summary>
    private bool IsExplainedColon(TextSpan span)
    {
        if (source[span] is ":" && _tokens.TakeLast(2).Any(token => source[token.Span] is "case" or "default"))
        {
            return true;
        }

        var isEnd = source[span] is ":" && _openQuestionMarks > 0;
        _openQuestionMarks +=
            isEnd ? -1
            : source[span] is "?" ? 1
            : 0;
        return isEnd;
    }

    private Finding? Check(int kind, TextSpan span) =>
        kind switch
        {
            NAME when span.Length > Limits.NameLength => LexicalErrors.NameTooLong(span, source[span]),
            INTEGER => CheckInteger(span),
            FLOAT when float.IsInfinity(ParseFloat(source[span])) => LexicalErrors.FloatOutOfRange(span),
            UNCLOSED_COMMENT => LexicalErrors.UnclosedComment(span with { End = span.Start + "/*".Length }),
            BAD_NUMBER => LexicalErrors.MalformedNumber(span, source.Snippet(span)),
            FOREIGN_WORD => BadCharacterAt(span.Start + source[span].IndexOfAnyExceptInRange('\0', '~')),
            SWIZZLE => DescribeSwizzle(span),
            DIRECTIVE => LexicalErrors.Directive(span, DirectiveName(span)),
            STRING => LexicalErrors.String(span),
            BAD_CHARACTER => BadCharacterAt(span.Start),
            _ => null,
        };

    private Finding? CheckInteger(TextSpan span)
    {
        if (source[span] is ['0', _, ..])
        {
            return LexicalErrors.LeadingZero(span, source.Snippet(span));
        }

        var fits =
            int.TryParse(source[span], CultureInfo.InvariantCulture, out var value)
            && value <= (classic ? Limits.ClassicInteger : Limits.Integer);
        return fits ? null : LexicalErrors.IntegerTooLarge(span, source.Snippet(span), classic);
    }

    private Finding BadCharacterAt(int offset)
    {
        Rune.DecodeFromUtf16(source.Text.AsSpan(offset), out var character, out var length);
        return LexicalErrors.BadCharacter(new TextSpan(offset, offset + length), character);
    }

    private Finding DescribeSwizzle(TextSpan span)
    {
        var name = _tokens is [.., { Kind: NAME } token] ? source.Snippet(token.Span) : null;
        var place = source.Text.AsSpan(span.End).TrimStart() switch
        {
            ['=', not '=', ..] or ['+' or '-' or '*' or '/', '=', ..] => SwizzlePlace.Target,
            [',' or ')', ..] when _tokens is [.., { Kind: TYPE }, { Kind: LEFT_PAREN }, _] =>
                SwizzlePlace.ConstructorArgument,
            _ => SwizzlePlace.Value,
        };
        return LexicalErrors.Swizzle(span, name, source.Snippet(span with { Start = span.Start + 1 }), place);
    }

    private string DirectiveName(TextSpan span)
    {
        var rest = source[span][1..].TrimStart();
        var length = rest.IndexOfAnyExceptInRange('a', 'z');
        return rest[..Math.Min(length < 0 ? rest.Length : length, Limits.NameLength)].ToString();
    }
}
