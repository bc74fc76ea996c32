using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Syntax;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>
/// Rewrites ill-typed code as its author probably meant it. Null means that there is no likely correction.
/// </summary>
internal sealed class Corrections(SourceText source)
{
    public static string Zero(ShaderType type) =>
        Fill(
            type,
            type.Base switch
            {
                BaseType.Bool => "false",
                BaseType.Int => "0",
                _ => "0.0",
            }
        );

    /// <summary>An expression as an operand of any operator.</summary>
    public string Operand(TypedExpression expression) =>
        expression is TypedBinary && source[expression.Span][0] != '('
            ? GlslHabits.Group(Quote(expression))
            : Quote(expression);

    /// <summary>The value, respelled as another type: <c>1</c> as <c>1.0</c>, or a scalar as a vector.</summary>
    public string? Convert(TypedExpression value, ShaderType type)
    {
        if (value.Type == type)
        {
            return Quote(value);
        }

        if (!value.Type.IsVector)
        {
            return Scalar(value, type.Base) is { } scalar ? Fill(type, scalar) : null;
        }

        return Constructor(type, value is TypedCall { Callee: not "lit" } call ? call.Arguments : [value]);
    }

    /// <summary>A condition that tests a value which is not one <c>bool</c>.</summary>
    public string Test(TypedExpression value) =>
        value.Type.Base == BaseType.Bool
            ? $"{Operand(value)} == {Fill(value.Type, "true")}"
            : $"{Operand(value)} != {Zero(value.Type)}";

    public string? Binary(OperatorRule rule, TypedExpression left, TypedExpression right)
    {
        if (
            rule.Symbol == "/"
            && left.Type is { IsVector: true, Base: BaseType.Float }
            && Scalar(right, BaseType.Float) is { } divisor
        )
        {
            return $"{Operand(left)} * (1.0 / {(right is TypedBinary ? Operand(right) : divisor)})";
        }

        if (rule.Shapes == Shapes.Scalars && (left.Type.IsVector || right.Type.IsVector))
        {
            return null;
        }

        if (
            rule.Bases == BaseType.Bool
            && left is TypedBinary { Operator: Operator.Equal or Operator.NotEqual } test
            && test.Left.Type == right.Type
        )
        {
            // As in `i == 1 || 2`.
            var secondTest = $"{Quote(test.Left)} {OperatorRule.Of(test.Operator).Symbol} {Quote(right)}";
            return $"{Quote(left)} {rule.Symbol} {secondTest}";
        }

        if (rule.Bases == BaseType.Bool && !left.Type.IsVector && !right.Type.IsVector)
        {
            return $"{AsCondition(left)} {rule.Symbol} {AsCondition(right)}";
        }

        // Respell one side to suit the other: a scalar rather than a vector, and an int rather than a float.
        var keepsLeft =
            left.Type.IsVector != right.Type.IsVector ? left.Type.IsVector : left.Type.Base >= right.Type.Base;
        return Respell(rule, left, right, keepsLeft) ?? Respell(rule, left, right, !keepsLeft);
    }

    /// <summary>An operator that takes only scalars, on the first components of its operands.</summary>
    public string? FirstComponents(OperatorRule rule, TypedExpression left, TypedExpression right)
    {
        var fits = rule.Shapes == Shapes.Scalars && left.Type.Base == right.Type.Base && rule.Takes(left.Type.Base);
        return fits && FirstComponent(left) is { } a && FirstComponent(right) is { } b
            ? $"{a} {rule.Symbol} {b}"
            : null;
    }

    /// <summary>A constructor with one scalar for each component, taken from the arguments as GLSL would.</summary>
    public string? Constructor(ShaderType type, TypedExpression[] arguments)
    {
        var parts = arguments
            .Take(type.Size)
            .SelectMany(argument => Components(argument, type.Base))
            .Take(type.Size)
            .ToList();
        while (parts.Count < type.Size)
        {
            // One scalar fills the vector. Otherwise what is missing is zero, but for a colour's alpha.
            var filler = parts.Count == 3 && type.Base == BaseType.Float ? "1.0" : Zero(type.Scalar);
            parts.Add(arguments is [{ Type.IsVector: false }] ? parts[0] : filler);
        }

        return parts.Contains(null) ? null
            : type.IsVector ? $"{type}({string.Join(", ", parts)})"
            : parts[0];
    }

    private static string Fill(ShaderType type, string scalar) =>
        type.IsVector ? $"{type}({string.Join(", ", Enumerable.Repeat(scalar, type.Size))})" : scalar;

    private string? Respell(OperatorRule rule, TypedExpression left, TypedExpression right, bool keepsLeft)
    {
        var (kept, other) = keepsLeft ? (left, right) : (right, left);
        var type = rule.Shapes == Shapes.Mixed && !other.Type.IsVector ? kept.Type.Scalar : kept.Type;
        if (!rule.Takes(type.Base) || other.Type == type || Convert(other, type) is not { } respelled)
        {
            return null;
        }

        respelled = other is TypedBinary && !type.IsVector ? GlslHabits.Group(respelled) : respelled;
        return keepsLeft ? $"{Quote(left)} {rule.Symbol} {respelled}" : $"{respelled} {rule.Symbol} {Quote(right)}";
    }

    private string AsCondition(TypedExpression value) => value.Type == ShaderType.Bool ? Quote(value) : Test(value);

    private string? FirstComponent(TypedExpression value) => Components(value, value.Type.Base).First();

    private IEnumerable<string?> Components(TypedExpression value, BaseType type) =>
        value switch
        {
            { Type.IsVector: false } => [Scalar(value, type)],
            TypedVariable { Variable: var vector } when vector.Type.Base == type => Enumerable
                .Range(0, vector.Type.Size)
                .Select<int, string?>(index => $"{vector.Name}[{index}]"),
            _ => [null],
        };

    private string? Scalar(TypedExpression value, BaseType type) =>
        (value, type) switch
        {
            ({ Type.IsVector: true }, _) => null,
            _ when value.Type.Base == type => Quote(value),
            (TypedUnary { Operator: Operator.Negate, Operand: TypedLiteral literal }, not BaseType.Bool) => Scalar(
                literal,
                type
            )
                is { } positive
                ? $"-{positive}"
                : null,
            (TypedLiteral literal, BaseType.Bool) => literal.Bits == 0 ? "false" : "true",
            (TypedLiteral { Type.Base: not BaseType.Float } literal, _) => type == BaseType.Float
                ? $"{literal.Bits}.0"
                : $"{literal.Bits}",
            (TypedLiteral literal, _)
                when BitConverter.UInt32BitsToSingle(literal.Bits) is var number and <= Limits.Integer =>
                $"{(int)number}",
            (_, BaseType.Bool) => Test(value),
            (TypedBinary { Type.Base: BaseType.Int, Left: TypedLiteral left, Right: TypedLiteral right } binary, _) =>
                $"{left.Bits}.0 {OperatorRule.Of(binary.Operator).Symbol} {right.Bits}.0",
            _ => null,
        };

    private string Quote(TypedExpression expression) => source.Snippet(expression.Span);
}
