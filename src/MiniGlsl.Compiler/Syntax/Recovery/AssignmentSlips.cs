using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;

namespace MiniGlsl.Compiler.Syntax.Recovery;

/// <summary>Recognises <c>++</c>, <c>+=</c> and their kin, and spells them out.</summary>
internal sealed class AssignmentSlips(TokenList tokens, Fault fault)
{
    /// <summary>The tokens of <c>v[0]</c>.</summary>
    private const int ComponentLength = 4;

    public Finding? Explain() => Increment() ?? CompoundAssignment();

    /// <summary>
    /// <c>++</c> and <c>--</c> are two tokens each, and an expression takes one or both before it breaks.
    /// </summary>
    private Finding? Increment()
    {
        for (var index = fault.Index; index >= Math.Max(fault.First, fault.Index - 2); index--)
        {
            var mayBeSigns = index < fault.Index && fault.Expected != Fault.AnExpression;
            if (tokens.IsPair(index, PLUS, PLUS) || (tokens.IsPair(index, MINUS, MINUS) && !mayBeSigns))
            {
                var (name, last) = VariableBeside(index);
                return Describe(index, name, last, "1");
            }
        }

        return null;
    }

    private (int Name, int Last) VariableBeside(int pair) =>
        tokens.KindAt(pair - 1) switch
        {
            NAME when pair > fault.First => (pair - 1, pair - 1),
            RIGHT_BRACKET when pair > fault.First => (pair - ComponentLength, pair - 1),
            _ => (pair + 2, pair + 1 + (tokens.KindAt(pair + 3) == LEFT_BRACKET ? ComponentLength : 1)),
        };

    private static string Filled(string vectorType, string scalar) =>
        $"{vectorType}({string.Join(", ", Enumerable.Repeat(scalar, vectorType[^1] - '0'))})";

    private Finding? CompoundAssignment()
    {
        var isArithmetic = fault.Found is PLUS or MINUS or STAR or SLASH or CARET;
        if (fault.Expected != ASSIGN || !isArithmetic || !tokens.IsPair(fault.Index, fault.Found, ASSIGN))
        {
            return null;
        }

        var start = fault.Index + 2;
        return Describe(
            fault.Index,
            fault.First,
            fault.Index - 1,
            tokens.Quote(start, tokens.EndOfPart(start, SEMICOLON) - 1)
        );
    }

    private Finding Describe(int pair, int name, int last, string value)
    {
        var (target, symbol, type) = (
            tokens.Quote(name, last),
            tokens.Quote(pair),
            tokens.DeclaredType(tokens.Quote(name))
        );
        var operand = GlslHabits.Group(type is ['f' or 'v', ..] && value.All(char.IsAsciiDigit) ? $"{value}.0" : value);
        var isVector = type is ['v', ..] && last == name;
        var help = symbol switch
        {
            _ when tokens.TextAt(name) is "gl_FragColor" =>
                "`gl_FragColor` cannot be read: work in a `vec4`, and assign that at the end",
            "/" when isVector => $"write `{target} = {target} * (1.0 / {operand});`",
            "+" or "-" when isVector && operand is [>= '0' and <= '9', ..] =>
                $"write `{target} = {target} {symbol} {Filled(type!, operand)};`",
            _ => $"write `{target} = {target} {symbol} {operand};`",
        };
        return SyntaxErrors.CompoundAssignment(
            tokens.SpanAt(pair).To(tokens.SpanAt(pair + 1)),
            tokens.Quote(pair, pair + 1),
            help
        );
    }
}
