using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;
using MiniGlsl.Spirv;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;
using static MiniGlsl.Compiler.Syntax.TokenList;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>What the parser can expect besides one kind of token.</summary>
internal static class Expected
{
    public const int Expression = -2;

    public const int Statement = -3;
}

/// <summary>Works out what the author meant where the parser got stuck, by looking for the habits of GLSL and C.</summary>
/// <param name="tokens">The shader's tokens.</param>
/// <param name="first">The first token of the condition, declaration or statement.</param>
/// <param name="fault">The token that the parser could not take.</param>
/// <param name="rule">The rule that began at <paramref name="first"/>.</param>
/// <param name="expected">A kind of token, or one of <see cref="Expected"/>.</param>
internal sealed class SyntaxDiagnosis(TokenList tokens, int first, int fault, int rule, int expected)
{
    private static readonly string[] TypeNames =
        ["float", "int", "bool", "vec4", "vec3", "vec2", "ivec4", "ivec3", "ivec2", "bvec4", "bvec3", "bvec2"];

    private int Found => tokens.KindAt(fault);

    private int Previous => tokens.KindAt(fault - 1);

    private TextSpan Span => tokens.SpanAt(fault);

    /// <summary>Whether a whole expression has just ended.</summary>
    private bool IsAfterExpression =>
        expected == RIGHT_PAREN || (expected == SEMICOLON && (rule != RULE_declaration || fault > TypeIndex + 2));

    private int TypeIndex => tokens.KindAt(first) == CONST ? first + 1 : first;

    public Finding Explain() =>
        UnknownFirstWord() ?? InDeclaration() ?? Increment() ?? CompoundAssignment() ?? InExpression() ?? Unclosed() ?? Unexpected();

    /// <summary>A statement that starts with a name, and is no assignment.</summary>
    private Finding? UnknownFirstWord()
    {
        if (rule != RULE_statement || tokens.KindAt(first) != NAME || fault != first + 1)
        {
            return null;
        }

        var (word, span) = (tokens.Quote(first), tokens.SpanAt(first));
        if (GlslHabits.ForStatement(word) is { } help)
        {
            return SyntaxErrors.UnknownStatement(span, word, help);
        }

        if (Found == NAME && tokens.KindAt(fault + 1) == LEFT_PAREN)
        {
            return SyntaxErrors.FunctionDefinition(span.To(Span), tokens.Quote(fault));
        }

        if (Spelling.Nearest(word, Found == LEFT_PAREN ? ["if", "while"] : ["else", "const"]) is { } keyword)
        {
            return SyntaxErrors.UnknownStatement(span, word, $"did you mean `{keyword}`?");
        }

        return Found switch
        {
            NAME when !tokens.StartsLine(fault) => UnknownType(first),
            LEFT_PAREN => UnknownFunction(first),
            _ => null,
        };
    }

    private Finding? InDeclaration()
    {
        if (rule == RULE_statement && fault == first && Found is TYPE or CONST)
        {
            return SyntaxErrors.DeclarationAsArm(Span.To(tokens.SpanAt(TypeIndex + 1)));
        }

        var name = TypeIndex + 1;
        return (rule == RULE_declaration, expected, Found) switch
        {
            (true, TYPE, NAME) when tokens.KindAt(fault + 1) == NAME => UnknownType(fault),
            (true, ASSIGN, SEMICOLON) => SyntaxErrors.ConstWithoutValue(tokens.SpanAt(name), tokens.Quote(first, name)),
            (true, SEMICOLON or ASSIGN, COMMA) => SyntaxErrors.SeveralNames(
                Span, tokens.Quote(first, TypeIndex), tokens.Quote(name, fault - 1), tokens.Quote(fault + 1, LastBefore(fault + 1, COMMA))),
            (true, _, LEFT_PAREN) when fault == name + 1 && tokens.KindAt(LastBefore(fault + 1, RIGHT_PAREN) + 2) == LEFT_BRACE =>
                SyntaxErrors.FunctionDefinition(tokens.SpanAt(first).To(tokens.SpanAt(name)), tokens.Quote(name)),
            (true, _, LEFT_BRACKET) when fault <= name + 1 => Unexpected("MiniGLSL has no arrays; a vector holds up to four values"),
            (true, NAME, CONST or IF or ELSE or WHILE or BOOLEAN or FUNCTION or TYPE) =>
                Unexpected($"{tokens.Describe(fault)} is a keyword; choose another name"),
            _ => null,
        };
    }

    /// <summary><c>++</c> and <c>--</c> are two tokens each, and an expression takes one or both before it breaks.</summary>
    private Finding? Increment()
    {
        for (var index = fault; index >= Math.Max(first, fault - 2); index--)
        {
            var isDecrement = tokens.IsPair(index, MINUS, MINUS) && (index == fault || expected == Expected.Expression);
            if (isDecrement || tokens.IsPair(index, PLUS, PLUS))
            {
                return IncrementAt(index);
            }
        }

        return null;
    }

    private Finding IncrementAt(int index)
    {
        var (name, last) = tokens.KindAt(index - 1) switch
        {
            NAME when index > first => (index - 1, index - 1),
            RIGHT_BRACKET when index > first => (index - 4, index - 1),
            _ => (index + 2, index + 2),
        };
        var (variable, sign, one) = (tokens.Quote(name, last), tokens.Quote(index), tokens.SeemsFloat(name) ? "1.0" : "1");
        var span = tokens.SpanAt(index).To(tokens.SpanAt(index + 1));
        return SyntaxErrors.CompoundAssignment(span, sign + sign, $"{variable} = {variable} {sign} {one}");
    }

    private Finding? CompoundAssignment()
    {
        if (expected != ASSIGN || Found is not (PLUS or MINUS or STAR or SLASH or CARET) || !tokens.IsPair(fault, Found, ASSIGN))
        {
            return null;
        }

        var (target, symbol) = (tokens.Quote(first, fault - 1), tokens.Quote(fault));
        var value = GlslHabits.Group(tokens.Quote(fault + 2, LastBefore(fault + 2, SEMICOLON)));
        return SyntaxErrors.CompoundAssignment(Span.To(tokens.SpanAt(fault + 1)), $"{symbol}=", $"{target} = {target} {symbol} {value}");
    }

    private Finding? InExpression() => Found switch
    {
        not EndOfFile when expected == INTEGER => SyntaxErrors.IndexNotLiteral(Span, tokens.Quote(fault - 2)),
        >= OR and <= CARET when expected == RIGHT_BRACKET => SyntaxErrors.IndexNotLiteral(Span, tokens.Quote(fault - 3)),
        LEFT_PAREN when IsAfterExpression && Previous == NAME => UnknownFunction(fault - 1),
        LEFT_BRACKET when IsAfterExpression => Unexpected("only a variable can be indexed; store the vector in one first"),
        ASSIGN when IsAfterExpression && tokens.KindAt(fault + 1) is LESS or GREATER => Unexpected($"write `{tokens.Quote(fault + 1)}=`"),
        ASSIGN when IsAfterExpression => SyntaxErrors.AssignmentInExpression(Span, rule == RULE_condition),
        >= LESS and <= NOT_EQUAL when IsAfterExpression => SyntaxErrors.ChainedComparison(Span),
        NAME when IsAfterExpression && tokens.TextAt(fault) is "and" => Unexpected("write `&&`"),
        NAME when IsAfterExpression && tokens.TextAt(fault) is "or" => Unexpected("write `||`"),
        EQUAL when expected is ASSIGN or SEMICOLON => Unexpected("to assign, write `=`"),
        STAR when Previous == STAR => Unexpected("for a power, write `^`"),
        PLUS when expected == Expected.Expression => Unexpected("there is no unary `+`; remove it"),
        LEFT_BRACE when Previous == ASSIGN => Unexpected("build a vector with its type, as in `vec2(0.0, 1.0)`"),
        RIGHT_PAREN when Previous == LEFT_PAREN && tokens.KindAt(fault - 2) == TYPE =>
            Unexpected("a constructor takes one scalar for each component"),
        _ when expected == LEFT_PAREN && Previous == TYPE => Unexpected("in an expression, a type builds a value, as in `vec2(0.0, 1.0)`; there are no casts"),
        _ when expected == LEFT_PAREN && Previous is IF or WHILE => Unexpected($"write `{tokens.Quote(fault - 1)} (condition)`"),
        _ => null,
    };

    private Finding? Unclosed()
    {
        if (expected is not (RIGHT_PAREN or RIGHT_BRACKET))
        {
            return null;
        }

        var opener = expected == RIGHT_BRACKET ? fault - 2 : FindOpenParenthesis();
        var span = tokens.StartsLine(fault) ? tokens.SpanAt(fault - 1).After : Span;
        return SyntaxErrors.UnclosedBracket(span, tokens.SpanAt(opener), expected == RIGHT_PAREN ? ')' : ']', tokens.Describe(fault));
    }

    private Finding Unexpected(string? help = null)
    {
        var what = expected switch
        {
            Expected.Expression => "an expression",
            Expected.Statement => "a statement",
            NAME => "a name",
            TYPE => "a type",
            INTEGER => "an index",
            _ => $"`{DefaultVocabulary.GetLiteralName(expected).Trim('\'')}`",
        };

        // What is missing belongs at the end of the line before, rather than at the start of an innocent one.
        var isOnNextLine = help is null && expected != Expected.Statement && tokens.StartsLine(fault);
        return SyntaxErrors.Unexpected(isOnNextLine ? tokens.SpanAt(fault - 1).After : Span, what, tokens.Describe(fault), help);
    }

    private Finding UnknownType(int index)
    {
        var name = tokens.Quote(index);
        return SyntaxErrors.UnknownType(tokens.SpanAt(index), name, GlslHabits.ForType(name) ?? Spelling.Nearest(name, TypeNames));
    }

    private Finding UnknownFunction(int index)
    {
        var name = tokens.Quote(index);
        var endOfFirst = LastBefore(index + 2, COMMA);
        var second = tokens.KindAt(endOfFirst + 1) == COMMA ? tokens.Quote(endOfFirst + 2, LastBefore(endOfFirst + 2, COMMA)) : "...";
        var nearest = GlslHabits.ForType(name) ?? Spelling.Nearest(name, ["dp3", "lit", "rsq", .. TypeNames]);
        var help = GlslHabits.ForFunction(name, tokens.Quote(index + 2, endOfFirst), second);
        return SyntaxErrors.UnknownFunction(tokens.SpanAt(index), name, help ?? (nearest is null ? null : $"did you mean `{nearest}`?"));
    }

    /// <summary>The last token of the code that starts at an index, and ends before a separator or the end of its construct.</summary>
    private int LastBefore(int start, int separator)
    {
        const int LongestQuote = 50;
        var (index, depth) = (start, 0);
        for (; index < start + LongestQuote && tokens.KindAt(index) is var kind and not (SEMICOLON or RIGHT_BRACE or EndOfFile); index++)
        {
            if (depth == 0 && (kind == separator || kind == RIGHT_PAREN))
            {
                break;
            }

            depth += kind == LEFT_PAREN ? 1 : kind == RIGHT_PAREN ? -1 : 0;
        }

        return index - 1;
    }

    private int FindOpenParenthesis()
    {
        var (index, depth) = (fault, 1);
        while (depth > 0 && index > first)
        {
            index--;
            depth += tokens.KindAt(index) == RIGHT_PAREN ? 1 : tokens.KindAt(index) == LEFT_PAREN ? -1 : 0;
        }

        return index;
    }
}
