using System.Globalization;
using System.Runtime.InteropServices;
using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;
using static MiniGlsl.Compiler.Syntax.MiniGlslParser;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>
/// Builds the syntax tree on a stack, as yacc's actions do: each rule replaces the nodes of its parts with its own.
/// </summary>
internal sealed class SyntaxBuilder(TokenList tokens, bool classic, DiagnosticBag diagnostics)
{
    private readonly List<Part> _stack = [];
    private readonly HashSet<string> _words = [];

    public int Count => _stack.Count;

    public ScopeSyntax Program => (ScopeSyntax)_stack[0].Node;

    /// <summary>Builds the node for a rule that matched the tokens before <paramref name="end"/>.</summary>
    public void Complete(OpenRule rule, int end, bool isBroken)
    {
        var parts = CollectionsMarshal.AsSpan(_stack)[rule.FirstNode..];
        if (parts.Length == 1 && rule.Index is >= RULE_expression and <= RULE_power)
        {
            // Most operands pass through every level of precedence unchanged.
            return;
        }

        var span = tokens.SpanAt(rule.FirstToken).To(tokens.SpanAt(Math.Max(rule.FirstToken, end - 1)));
        var node = isBroken ? BuildBroken(rule, span, parts) : Build(rule, span, parts);
        _stack.RemoveRange(rule.FirstNode, parts.Length);
        _stack.Add(new Part(node, rule.FirstToken));
    }

    private static Operator BinaryOperator(int kind) =>
        kind switch
        {
            CARET => Operator.Power,
            STAR => Operator.Multiply,
            SLASH => Operator.Divide,
            PLUS => Operator.Add,
            MINUS => Operator.Subtract,
            LESS => Operator.Less,
            LESS_EQUAL => Operator.LessOrEqual,
            GREATER => Operator.Greater,
            GREATER_EQUAL => Operator.GreaterOrEqual,
            EQUAL => Operator.Equal,
            NOT_EQUAL => Operator.NotEqual,
            AND => Operator.And,
            OR => Operator.Or,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static IfSyntax BuildIf(TextSpan span, ReadOnlySpan<Part> parts)
    {
        var arms = new ArmSyntax[parts.Length / 2];
        for (var index = 0; index < arms.Length; index++)
        {
            arms[index] = new ArmSyntax(parts[2 * index].Expression, parts[(2 * index) + 1].Statement);
        }

        return new IfSyntax(span, arms, parts.Length % 2 == 1 ? parts[^1].Statement : null);
    }

    private static T[] NodesOf<T>(ReadOnlySpan<Part> parts)
        where T : SyntaxNode
    {
        var nodes = new T[parts.Length];
        for (var index = 0; index < nodes.Length; index++)
        {
            nodes[index] = (T)parts[index].Node;
        }

        return nodes;
    }

    private SyntaxNode Build(OpenRule rule, TextSpan span, ReadOnlySpan<Part> parts) =>
        rule.Index switch
        {
            RULE_scope => BuildScope(span, parts),
            RULE_declaration => BuildDeclaration(rule.FirstToken, span, parts is [var value] ? value.Expression : null),
            RULE_statement when parts.IsEmpty => new EmptySyntax(span),
            RULE_assignment => new AssignmentSyntax(span, parts[0].Expression, parts[1].Expression),
            RULE_ifStatement => BuildIf(span, parts),
            RULE_whileStatement => new WhileSyntax(
                span.To(tokens.SpanAt(parts[1].FirstToken - 1)),
                parts[0].Expression,
                parts[1].Statement
            ),
            RULE_expression or RULE_conjunction or RULE_comparison or RULE_sum or RULE_product => GroupLeft(parts),
            RULE_power => GroupRight(parts),
            RULE_unary => BuildUnary(rule.FirstToken, parts[0]),
            RULE_primary when parts.IsEmpty => BuildLiteral(rule.FirstToken),
            RULE_primary when rule.Nests => new ParenthesizedSyntax(span, parts[0].Expression),
            RULE_variable => BuildVariable(rule.FirstToken, span),
            RULE_call => new CallSyntax(span, Word(rule.FirstToken), NodesOf<ExpressionSyntax>(parts)),
            _ => parts[0].Node,
        };

    /// <summary>
    /// Keeps what later stages can still use of a rule with an error: the name of a declaration, the items of a scope.
    /// </summary>
    private SyntaxNode BuildBroken(OpenRule rule, TextSpan span, ReadOnlySpan<Part> parts) =>
        rule.Index switch
        {
            RULE_program or RULE_scope => Build(rule, span, parts),
            RULE_declaration when DeclaresVariable(rule.FirstToken) => BuildDeclaration(
                rule.FirstToken,
                span,
                new BrokenExpressionSyntax(span)
            ),
            RULE_declaration or RULE_statement or RULE_assignment or RULE_ifStatement or RULE_whileStatement =>
                new BrokenStatementSyntax(span),
            _ => new BrokenExpressionSyntax(span),
        };

    private bool DeclaresVariable(int first)
    {
        var type = tokens.KindAt(first) == CONST ? first + 1 : first;
        return tokens.KindAt(type) == TYPE
            && tokens.KindAt(type + 1) == NAME
            && tokens.KindAt(type + 2) is not (LEFT_PAREN or LEFT_BRACKET);
    }

    private ScopeSyntax BuildScope(TextSpan span, ReadOnlySpan<Part> parts)
    {
        var items = NodesOf<StatementSyntax>(parts);
        if (
            classic
            && Array.Find(items, item => item is not (DeclarationSyntax or BrokenStatementSyntax)) is { } firstStatement
        )
        {
            foreach (
                var late in items.OfType<DeclarationSyntax>().Where(item => item.Span.Start > firstStatement.Span.Start)
            )
            {
                diagnostics.Report(
                    SyntaxErrors.ClassicLateDeclaration(late.Span.To(late.Name.Span), firstStatement.Span)
                );
            }
        }

        return new ScopeSyntax(span, items);
    }

    private DeclarationSyntax BuildDeclaration(int first, TextSpan span, ExpressionSyntax? initializer)
    {
        var isConst = tokens.KindAt(first) == CONST;
        var type = isConst ? first + 1 : first;
        return new DeclarationSyntax(span, isConst, Word(type), BuildName(type + 1), initializer);
    }

    private ExpressionSyntax GroupLeft(ReadOnlySpan<Part> parts)
    {
        var left = parts[0].Expression;
        foreach (var right in parts[1..])
        {
            left = BuildBinary(left, right.FirstToken - 1, right.Expression);
        }

        return left;
    }

    private ExpressionSyntax GroupRight(ReadOnlySpan<Part> parts)
    {
        var right = parts[^1].Expression;
        for (var index = parts.Length - 1; index > 0; index--)
        {
            right = BuildBinary(parts[index - 1].Expression, parts[index].FirstToken - 1, right);
        }

        return right;
    }

    private BinarySyntax BuildBinary(ExpressionSyntax left, int symbol, ExpressionSyntax right) =>
        new(left, BinaryOperator(tokens.KindAt(symbol)), tokens.SpanAt(symbol).Start, right);

    private ExpressionSyntax BuildUnary(int first, Part primary)
    {
        var operand = primary.Expression;
        for (var symbol = primary.FirstToken - 1; symbol >= first; symbol--)
        {
            var @operator = tokens.KindAt(symbol) == MINUS ? Operator.Negate : Operator.Not;
            operand = new UnarySyntax(tokens.SpanAt(symbol).To(operand.Span), @operator, operand);
        }

        return operand;
    }

    private ExpressionSyntax BuildLiteral(int index) =>
        tokens[index] switch
        {
            { IsFaulty: true } token => new BrokenExpressionSyntax(token.Span),
            { Kind: INTEGER } token => new IntSyntax(token.Span, ParseInteger(index)),
            { Kind: FLOAT } token => new FloatSyntax(token.Span, Scanner.ParseFloat(tokens.TextAt(index))),
            var token => new BoolSyntax(token.Span, tokens.TextAt(index) is "true"),
        };

    private ExpressionSyntax BuildVariable(int name, TextSpan span)
    {
        var isIndexed = tokens.KindAt(name + 1) == LEFT_BRACKET;
        if (tokens[name].IsFaulty || (isIndexed && tokens[name + 2].IsFaulty))
        {
            return new BrokenExpressionSyntax(span);
        }

        return isIndexed ? new IndexSyntax(span, BuildName(name), ParseInteger(name + 2)) : BuildName(name);
    }

    private NameSyntax BuildName(int index) => new(tokens.SpanAt(index), Word(index));

    private int ParseInteger(int index) => int.Parse(tokens.TextAt(index), CultureInfo.InvariantCulture);

    /// <summary>The text of a name or keyword. Each spelling is allocated once.</summary>
    private string Word(int index)
    {
        if (tokens[index].IsFaulty)
        {
            return Lookalikes.Repair(tokens.TextAt(index).ToString());
        }

        if (!_words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(tokens.TextAt(index), out var word))
        {
            _words.Add(word = tokens.TextAt(index).ToString());
        }

        return word;
    }

    private readonly record struct Part(SyntaxNode Node, int FirstToken)
    {
        public ExpressionSyntax Expression => (ExpressionSyntax)Node;

        public StatementSyntax Statement => (StatementSyntax)Node;
    }
}
