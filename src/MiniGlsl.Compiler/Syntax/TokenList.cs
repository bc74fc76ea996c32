using MiniGlsl.Compiler.Text;
using static MiniGlsl.Compiler.Syntax.MiniGlslLexer;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>A token.</summary>
/// <param name="Kind">One of the lexer's constants.</param>
/// <param name="IsFaulty">Whether a lexical error has been reported for it.</param>
/// <param name="Span">Its place.</param>
internal readonly record struct Token(short Kind, bool IsFaulty, TextSpan Span)
{
    /// <summary>Whether no rule takes it. The grammar defines these tokens last.</summary>
    public bool IsMistake => Kind >= UNCLOSED_COMMENT;
}

/// <summary>The tokens of a shader. Past either end stands an end-of-file token.</summary>
internal sealed class TokenList(SourceText source, List<Token> tokens)
{
    public const short EndOfFile = -1;

    private readonly Token _end = new(EndOfFile, false, tokens.Count == 0 ? default : tokens[^1].Span.After);

    private Dictionary<string, string>? _declaredTypes;

    public SourceText Source => source;

    public int Count => tokens.Count;

    public Token this[int index] => (uint)index < (uint)tokens.Count ? tokens[index] : _end;

    public int KindAt(int index) => this[index].Kind;

    public TextSpan SpanAt(int index) => this[index].Span;

    public ReadOnlySpan<char> TextAt(int index) => source[SpanAt(index)];

    /// <summary>The tokens from <paramref name="first"/> to <paramref name="last"/>, to quote in a message.</summary>
    public string Quote(int first, int last) =>
        first < 0 || last < first || last >= Count ? "..." : source.Snippet(SpanAt(first).To(SpanAt(last)));

    public string Quote(int index) => Quote(index, index);

    /// <summary>A token as a message names it.</summary>
    public string Describe(int index) => KindAt(index) == EndOfFile ? "the end of the file" : $"`{Quote(index)}`";

    public bool StartsLine(int index) =>
        index == 0 || source.LineOf(SpanAt(index).Start) != source.LineOf(SpanAt(index - 1).Start);

    /// <summary>Whether a token and the next are of these kinds, with no space between.</summary>
    public bool IsPair(int index, int first, int second) =>
        KindAt(index) == first && KindAt(index + 1) == second && SpanAt(index).End == SpanAt(index + 1).Start;

    /// <summary>
    /// The token that ends the code from <paramref name="start"/>: a separator, or the end of what holds the code.
    /// </summary>
    public int EndOfPart(int start, int separator)
    {
        const int LongestPart = 50;
        var (index, depth) = (start, 0);
        for (
            ;
            index < start + LongestPart && KindAt(index) is var kind and not (SEMICOLON or RIGHT_BRACE or EndOfFile);
            index++
        )
        {
            if (depth == 0 && (kind == separator || kind == RIGHT_PAREN))
            {
                break;
            }

            depth += kind switch
            {
                LEFT_PAREN => 1,
                RIGHT_PAREN => -1,
                _ => 0,
            };
        }

        return index;
    }

    /// <summary>The type with which a name is first declared, in any scope. It is a guess, for wording help.</summary>
    public string? DeclaredType(string name)
    {
        _declaredTypes ??= Enumerable
            .Range(1, Count)
            .Where(index => KindAt(index - 1) == TYPE && KindAt(index) == NAME)
            .DistinctBy(Quote)
            .ToDictionary(Quote, index => Quote(index - 1));
        return _declaredTypes.GetValueOrDefault(name);
    }
}
