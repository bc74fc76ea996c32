using Antlr4.Runtime;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>
/// Gives the lexer the same token object each time. The scanner copies what it needs before it asks for the next.
/// </summary>
internal sealed class ReusedToken : ITokenFactory
{
    private readonly CommonToken _token = new(TokenConstants.InvalidType);

    public IToken Create(
        Tuple<ITokenSource, ICharStream> source,
        int type,
        string text,
        int channel,
        int start,
        int stop,
        int line,
        int charPositionInLine
    )
    {
        (_token.Type, _token.StartIndex, _token.StopIndex) = (type, start, stop);
        return _token;
    }

    public IToken Create(int type, string text) => new CommonToken(type, text);
}
