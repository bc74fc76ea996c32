using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Spirv;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;

namespace MiniGlsl.Compiler.Syntax.Recovery;

/// <summary>Recognises a name that was meant as a keyword, a type or a function.</summary>
internal sealed class WordSlips(TokenList tokens, Fault fault)
{
    private static string[] TypeNames =>
        ["float", "int", "bool", "vec4", "vec3", "vec2", "ivec4", "ivec3", "ivec2", "bvec4", "bvec3", "bvec2"];

    public static Finding UnknownType(TokenList tokens, int index)
    {
        var name = tokens.Quote(index);
        var nearest = GlslHabits.ForType(name) ?? Spelling.Nearest(name, TypeNames);
        return SyntaxErrors.UnknownType(tokens.SpanAt(index), name, nearest);
    }

    public Finding? Explain()
    {
        if (fault.Previous != NAME)
        {
            return null;
        }

        var isFirstWord = fault.Rule == RULE_statement && fault.Index == fault.First + 1;
        var isDeclaredName = fault.Rule == RULE_declaration && tokens.KindAt(fault.Index - 2) == TYPE;
        return (isFirstWord ? FirstWord() : null)
            ?? (fault.Found == LEFT_PAREN && !isDeclaredName ? UnknownFunction() : null);
    }

    private Finding? FirstWord()
    {
        var (word, span) = (tokens.Quote(fault.First), tokens.SpanAt(fault.First));
        if (GlslHabits.ForStatement(word) is { } help)
        {
            return SyntaxErrors.UnknownStatement(span, word, help);
        }

        if (fault.Found == NAME && fault.Next == LEFT_PAREN)
        {
            return SyntaxErrors.FunctionDefinition(span.To(fault.Span), fault.Text);
        }

        if (Spelling.Nearest(word, fault.Found == LEFT_PAREN ? ["if", "while"] : ["else", "const"]) is { } keyword)
        {
            return SyntaxErrors.UnknownStatement(span, word, $"did you mean `{keyword}`?");
        }

        return fault.Found is NAME or INTEGER && !tokens.StartsLine(fault.Index)
            ? UnknownType(tokens, fault.First)
            : null;
    }

    private Finding UnknownFunction()
    {
        var name = tokens.Quote(fault.Index - 1);
        var help = AsIndex(name) ?? AsOperator(name) ?? AsMisspelling(name);
        return SyntaxErrors.UnknownFunction(tokens.SpanAt(fault.Index - 1), name, help);
    }

    private string? AsIndex(string name) =>
        tokens.DeclaredType(name) is [.., >= '2' and <= '4'] && fault.Next == INTEGER
            ? $"write `{name}[{tokens.Quote(fault.Index + 1)}]`"
            : null;

    private string? AsOperator(string name)
    {
        var comma = tokens.EndOfPart(fault.Index + 1, COMMA);
        var second = tokens.KindAt(comma) == COMMA ? Argument(comma + 1) : "...";

        // A power binds less tightly than a sign before it, and would join a power beside it.
        var closer = tokens.EndOfPart(fault.Index + 1, RIGHT_PAREN);
        var needsParentheses = tokens.KindAt(fault.Index - 2) is MINUS or CARET || tokens.KindAt(closer + 1) == CARET;
        return GlslHabits.ForFunction(name, Argument(fault.Index + 1), second, needsParentheses);
    }

    /// <summary>An argument of one of GLSL's functions, which would take a lone integer for a float.</summary>
    private string Argument(int start)
    {
        var last = tokens.EndOfPart(start, COMMA) - 1;
        return tokens.Quote(start, last) + (last == start && tokens.KindAt(start) == INTEGER ? ".0" : "");
    }

    private static string? AsMisspelling(string name) =>
        (GlslHabits.ForType(name) ?? Spelling.Nearest(name, ["dp3", "lit", "rsq", .. TypeNames])) is { } nearest
            ? $"did you mean `{nearest}`?"
            : null;
}
