using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MiniGlsl.Compiler.Semantics;

namespace MiniGlsl.Compiler.Dumps;

/// <summary>Prints the typed tree in the form that the course's graders compare.</summary>
internal sealed class TreeDump(StringBuilder text)
{
    /// <summary>Beyond this depth, indentation would only make the dump quadratic.</summary>
    private const int DeepestIndent = 40;

    public static void Write(TypedProgram program, StringBuilder text)
    {
        new TreeDump(text).Write(program.Body, 0);
        text.Append('\n');
    }

    /// <summary>An expression's own words: all of a leaf, and the opening of any other.</summary>
    private static string Head(TypedExpression expression) =>
        expression switch
        {
            TypedLiteral { Type.Base: BaseType.Bool } literal => literal.Bits == 0 ? "false" : "true",
            TypedLiteral { Type.Base: BaseType.Int } literal => $"{literal.Bits}",
            TypedLiteral literal => ((double)BitConverter.UInt32BitsToSingle(literal.Bits)).ToString(
                "F6",
                CultureInfo.InvariantCulture
            ),
            TypedVariable variable => variable.Variable.Name,
            TypedComponent component => $"(INDEX {component.Type} {component.Variable.Name} {component.Index})",
            TypedUnary unary => $"(UNARY {unary.Type} {OperatorRule.Of(unary.Operator).Symbol}",
            TypedBinary binary => $"(BINARY {binary.Type} {OperatorRule.Of(binary.Operator).Symbol}",
            TypedCall call => $"(CALL {call.Callee}",
            _ => throw new ArgumentException("Only a shader without syntax errors is dumped.", nameof(expression)),
        };

    private void Write(TypedStatement statement, int depth)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (statement)
        {
            case TypedScope scope:
                Open("SCOPE", depth);
                WriteList(
                    "DECLARATIONS",
                    scope.Items.OfType<TypedDeclaration>().OrderBy(item => item.Span.Start),
                    depth + 1
                );
                WriteList("STATEMENTS", scope.Items.Where(item => item is not TypedDeclaration), depth + 1);
                break;
            case TypedDeclaration declaration:
                Open($"DECLARATION {declaration.Variable.Name} {declaration.Variable.Type}", depth);
                Write(declaration.Initializer);
                break;
            case TypedAssignment assignment:
                Open($"ASSIGN {assignment.Target.Type}", depth);
                Write(assignment.Target);
                Write(assignment.Value);
                break;
            case TypedWhile loop:
                WriteGuarded("WHILE", loop.Condition, loop.Body, depth);
                break;
            case TypedIf @if:
                WriteChain(@if, depth);
                break;
        }

        text.Append(')');
    }

    /// <summary>Each <c>else if</c> is the else arm of the <c>if</c> before it.</summary>
    private void WriteChain(TypedIf @if, int depth)
    {
        foreach (var arm in @if.Arms)
        {
            WriteGuarded("IF", arm.Condition, arm.Body, depth++);
        }

        if (@if.Else is not null)
        {
            Write(@if.Else, depth);
        }

        text.Append(')', @if.Arms.Length - 1);
    }

    private void WriteGuarded(string keyword, TypedExpression condition, TypedStatement body, int depth)
    {
        Open(keyword, depth);
        Write(condition);
        Write(body, depth + 1);
    }

    private void WriteList(string title, IEnumerable<TypedStatement> items, int depth)
    {
        Open(title, depth);
        foreach (var item in items)
        {
            Write(item, depth + 1);
        }

        text.Append(')');
    }

    private void Write(TypedExpression? root)
    {
        // A null on the stack stands for a closing parenthesis.
        var pending = new Stack<TypedExpression?>(root is null ? [] : [root]);
        List<TypedExpression> operands = [];
        while (pending.TryPop(out var expression))
        {
            text.Append(expression is null ? ")" : " " + Head(expression));
            if (expression is TypedUnary or TypedBinary or TypedCall)
            {
                operands.Clear();
                expression.AddOperands(operands);
                operands.Reverse();
                pending.Push(null);
                operands.ForEach(pending.Push);
            }
        }
    }

    private void Open(string head, int depth) =>
        text.Append(depth == 0 ? "" : "\n").Append(' ', 2 * Math.Min(depth, DeepestIndent)).Append('(').Append(head);
}
