using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;

namespace MiniGlsl.Compiler.Syntax.Recovery;

/// <summary>Recognises what went wrong in an expression, or in the parentheses of a condition.</summary>
internal sealed class ExpressionSlips(TokenList tokens, Fault fault)
{
    private const string VectorsHaveTypes = "build a vector with its type, as in `vec2(0.0, 1.0)`";

    public Finding? Explain() =>
        fault.Expected switch
        {
            INTEGER when fault.Found != TokenList.EndOfFile => SyntaxErrors.IndexNotLiteral(fault.Span, IndexedName),
            RIGHT_BRACKET when IsOperator(fault.Found) => SyntaxErrors.IndexNotLiteral(fault.Span, IndexedName),
            RIGHT_BRACKET => Unclosed(Opener(LEFT_BRACKET, RIGHT_BRACKET), ']'),
            RIGHT_PAREN => AfterExpression() ?? InParentheses(),
            SEMICOLON => AfterExpression(),
            _ => HelpBeforeExpression() is { } help ? fault.Unexpected(help) : null,
        };

    private string IndexedName => tokens.Quote(Opener(LEFT_BRACKET, RIGHT_BRACKET) - 1);

    private static bool IsComparison(int kind) =>
        kind is LESS or LESS_EQUAL or GREATER or GREATER_EQUAL or EQUAL or NOT_EQUAL;

    private static bool IsOperator(int kind) =>
        IsComparison(kind) || kind is OR or AND or PLUS or MINUS or STAR or SLASH or CARET;

    private Finding? AfterExpression() =>
        fault.Found switch
        {
            LEFT_BRACKET => fault.Unexpected("only a variable can be indexed; store the vector in one first"),
            LEFT_PAREN => fault.Unexpected("a product needs a `*`"),
            EQUAL when fault.Rule == RULE_declaration && tokens.KindAt(fault.Index - 2) == TYPE => fault.Unexpected(
                "to assign, write `=`"
            ),
            ASSIGN when fault.Next is LESS or GREATER or NOT => fault.Unexpected(
                $"write `{tokens.Quote(fault.Index + 1)}=`"
            ),
            ASSIGN => SyntaxErrors.AssignmentInExpression(fault.Span, fault.Rule == RULE_condition),
            COMMA when fault.Previous == INTEGER && fault.Next == INTEGER && fault.Expected == SEMICOLON =>
                fault.Unexpected($"write `{tokens.Quote(fault.Index - 1)}.{tokens.Quote(fault.Index + 1)}`"),
            NAME when fault.Text is "and" => fault.Unexpected("write `&&`"),
            NAME when fault.Text is "or" => fault.Unexpected("write `||`"),
            _ when tokens.TextAt(fault.Index - 1) is "not" => fault.Unexpected("for `not`, write `!`"),
            var kind when IsComparison(kind) => SyntaxErrors.ChainedComparison(fault.Span),
            _ => null,
        };

    private Finding InParentheses()
    {
        var opener = Opener(LEFT_PAREN, RIGHT_PAREN);
        var startsOperand = fault.Found is INTEGER or FLOAT or NAME or TYPE or FUNCTION or BOOLEAN;
        var isClosedLater = tokens.KindAt(tokens.EndOfPart(fault.Index, RIGHT_PAREN)) == RIGHT_PAREN;
        var isCall = tokens.KindAt(opener - 1) is TYPE or FUNCTION;
        return fault.Found switch
        {
            COMMA when fault.Rule != RULE_condition => fault.Unexpected(VectorsHaveTypes),
            _ when startsOperand && isClosedLater && !tokens.StartsLine(fault.Index) && fault.Next != ASSIGN =>
                fault.Unexpected($"put {(isCall ? "a `,` or " : "")}an operator before `{fault.Text}`"),
            _ => Unclosed(opener, ')'),
        };
    }

    private string? HelpBeforeExpression() =>
        (fault.Previous, fault.Found) switch
        {
            (_, EQUAL) when fault.Expected == ASSIGN => "to assign, write `=`",
            (STAR, STAR) => "for a power, write `^`",
            (LESS, GREATER) => "write `!=`",
            (LESS or GREATER or EQUAL or NOT_EQUAL, ASSIGN) => $"write `{tokens.Quote(fault.Index - 1)[0]}=`",
            (ASSIGN, PLUS) when fault.Rule == RULE_statement && tokens.IsPair(fault.Index - 1, ASSIGN, PLUS) =>
                AddToTarget(),
            (_, PLUS) when fault.Expected == Fault.AnExpression => "there is no unary `+`; remove it",
            (ASSIGN, LEFT_BRACE or LEFT_BRACKET) => VectorsHaveTypes,
            (LEFT_PAREN, RIGHT_PAREN) when tokens.KindAt(fault.Index - 2) == TYPE =>
                "a constructor takes one scalar for each component",
            (TYPE, _) when fault.Expected == LEFT_PAREN => $"there are no casts; {VectorsHaveTypes}",
            (IF or WHILE, _) when fault.Expected == LEFT_PAREN =>
                $"write `{tokens.Quote(fault.Index - 1)} (condition)`",
            (RIGHT_PAREN, AND or OR) when fault.Expected == Fault.AStatement =>
                "put the whole condition in one pair of parentheses",
            (RIGHT_PAREN, RIGHT_PAREN) when fault.Expected == Fault.AStatement => "remove this `)`, or add its `(`",
            (ELSE, LEFT_PAREN) => "to test another condition, write `else if`",
            _ when tokens.IsPair(fault.Index, STAR, SLASH) => "this ends no comment; comments do not nest",
            _ => null,
        };

    private string AddToTarget()
    {
        var target = tokens.Quote(fault.First, fault.Index - 2);
        return $"to add, write `{target} = {target} + ...`";
    }

    private Finding Unclosed(int opener, char closer)
    {
        var span = tokens.StartsLine(fault.Index) ? tokens.SpanAt(fault.Index - 1).After : fault.Span;
        return SyntaxErrors.UnclosedBracket(span, tokens.SpanAt(opener), closer, tokens.Describe(fault.Index));
    }

    /// <summary>The bracket that is still open at the fault.</summary>
    private int Opener(int open, int close)
    {
        var (index, depth) = (fault.Index, 1);
        while (depth > 0 && index > fault.First)
        {
            index--;
            depth +=
                tokens.KindAt(index) == close ? 1
                : tokens.KindAt(index) == open ? -1
                : 0;
        }

        return index;
    }
}
