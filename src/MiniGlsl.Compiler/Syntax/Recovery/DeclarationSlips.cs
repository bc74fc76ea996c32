using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;

namespace MiniGlsl.Compiler.Syntax.Recovery;

/// <summary>Recognises what went wrong in a declaration.</summary>
internal sealed class DeclarationSlips(TokenList tokens, Fault fault)
{
    private const int MostNamesShown = 6;

    private int Type => tokens.KindAt(fault.First) == CONST ? fault.First + 1 : fault.First;

    private int Name => Type + 1;

    private bool IsJustAfterName => fault.Index == Name + 1;

    public Finding? Explain()
    {
        if (fault.Rule == RULE_statement && fault.Index == fault.First && fault.Found is TYPE or CONST)
        {
            return SyntaxErrors.DeclarationAsArm(fault.Span.To(tokens.SpanAt(Name)));
        }

        return fault.Rule == RULE_declaration ? InDeclaration() : null;
    }

    private Finding? InDeclaration() =>
        (fault.Expected, fault.Found) switch
        {
            (TYPE, NAME) when fault.Next == NAME => WordSlips.UnknownType(tokens, fault.Index),
            (ASSIGN, SEMICOLON) => SyntaxErrors.ConstWithoutValue(tokens.SpanAt(Name), tokens.Quote(fault.First, Name)),
            (SEMICOLON or ASSIGN, COMMA) when fault.Next == NAME => SyntaxErrors.SeveralNames(fault.Span, OneByOne()),
            (_, LEFT_PAREN) when IsJustAfterName => AfterParenthesis(),
            (_, LEFT_BRACKET) when fault.Index <= Name + 1 => fault.Unexpected(
                "MiniGLSL has no arrays; a vector holds up to four values"
            ),
            (_, NAME) when IsJustAfterName => fault.Unexpected(
                $"a name has no spaces: write `{tokens.Quote(Name)}_{fault.Text}`"
            ),
            (NAME, CONST) => fault.Unexpected($"write `const {tokens.Quote(Type)}`"),
            (NAME, IF or ELSE or WHILE or BOOLEAN or FUNCTION or TYPE) => fault.Unexpected(
                $"`{fault.Text}` is a keyword; choose another name"
            ),
            _ => null,
        };

    private Finding AfterParenthesis()
    {
        var closer = tokens.EndOfPart(fault.Index + 1, RIGHT_PAREN);
        return tokens.KindAt(closer + 1) == LEFT_BRACE
            ? SyntaxErrors.FunctionDefinition(tokens.SpanAt(fault.First).To(tokens.SpanAt(Name)), tokens.Quote(Name))
            : fault.Unexpected(
                $"write `{tokens.Quote(fault.First, Name)} = {tokens.Quote(Type)}{tokens.Quote(fault.Index, closer)};`"
            );
    }

    /// <summary><c>int a, b = 1</c> as <c>int a; int b = 1;</c>.</summary>
    private string OneByOne()
    {
        List<string> declarations = [];
        var end = Type;
        do
        {
            var start = end + 1;
            end = tokens.EndOfPart(start, COMMA);
            declarations.Add($"{tokens.Quote(fault.First, Type)} {tokens.Quote(start, end - 1)};");
        } while (tokens.KindAt(end) == COMMA && declarations.Count < MostNamesShown);
        return string.Join(' ', declarations) + (tokens.KindAt(end) == COMMA ? " ..." : "");
    }
}
