using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;

namespace MiniGlsl.Compiler.Syntax.Recovery;

/// <summary>The place where the parser got stuck.</summary>
/// <param name="Tokens">The shader's tokens.</param>
/// <param name="First">The first token of the condition, declaration or statement.</param>
/// <param name="Index">The token that the parser could not take.</param>
/// <param name="Rule">The rule that began at <paramref name="First"/>.</param>
/// <param name="Expected">A kind of token, <see cref="AnExpression"/> or <see cref="AStatement"/>.</param>
internal sealed record Fault(TokenList Tokens, int First, int Index, int Rule, int Expected)
{
    public const int AnExpression = -2;
    public const int AStatement = -3;

    public int Found => Tokens.KindAt(Index);

    public int Previous => Tokens.KindAt(Index - 1);

    public int Next => Tokens.KindAt(Index + 1);

    public string Text => Tokens.Quote(Index);

    public TextSpan Span => Tokens.SpanAt(Index);

    /// <summary>Works out what the author meant, by looking for the habits of GLSL and C.</summary>
    public Finding Explain() =>
        new WordSlips(Tokens, this).Explain()
        ?? new DeclarationSlips(Tokens, this).Explain()
        ?? new AssignmentSlips(Tokens, this).Explain()
        ?? new ExpressionSlips(Tokens, this).Explain()
        ?? Unexpected();

    public Finding Unexpected(string? help = null)
    {
        var what = Expected switch
        {
            AnExpression => "an expression",
            AStatement => "a statement",
            NAME => "a name",
            TYPE => "a type",
            INTEGER => "an index",
            _ => $"`{DefaultVocabulary.GetLiteralName(Expected).Trim('\'')}`",
        };

        // What is missing belongs at the end of the line before, rather than at the start of an innocent one.
        var isOnNextLine = help is null && Expected != AStatement && Tokens.StartsLine(Index);
        return SyntaxErrors.Unexpected(
            isOnNextLine ? Tokens.SpanAt(Index - 1).After : Span,
            what,
            Tokens.Describe(Index),
            help
        );
    }
}
