using MiniGlsl.Compiler.Syntax;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>A shader with its names resolved and its types checked.</summary>
/// <param name="Body">Its outer scope.</param>
/// <param name="VariableCount">One more than the largest <see cref="Variable.Index"/>.</param>
/// <param name="UsedPredefined">The predefined variables that it mentions.</param>
internal sealed record TypedProgram(TypedScope Body, int VariableCount, IReadOnlySet<Variable> UsedPredefined);

internal abstract record TypedStatement(TextSpan Span);

/// <summary>
/// A scope, with its items in the order that they run. An empty statement is an empty scope when it is an arm.
/// </summary>
internal sealed record TypedScope(TextSpan Span, TypedStatement[] Items) : TypedStatement(Span);

internal sealed record TypedDeclaration(TextSpan Span, Variable Variable, TypedExpression? Initializer)
    : TypedStatement(Span);

/// <summary>An assignment to a <see cref="TypedVariable"/> or a <see cref="TypedComponent"/>.</summary>
internal sealed record TypedAssignment(TextSpan Span, TypedExpression Target, TypedExpression Value)
    : TypedStatement(Span);

internal sealed record TypedArm(TypedExpression Condition, TypedStatement Body);

internal sealed record TypedIf(TextSpan Span, TypedArm[] Arms, TypedStatement? Else) : TypedStatement(Span);

internal sealed record TypedWhile(TextSpan Span, TypedExpression Condition, TypedStatement Body) : TypedStatement(Span);

internal abstract record TypedExpression(TextSpan Span, ShaderType Type) : IOperands<TypedExpression>
{
    public virtual void AddOperands(List<TypedExpression> list) { }
}

/// <summary>A literal, as the 32 bits that SPIR-V gives it. True is 1.</summary>
internal sealed record TypedLiteral(TextSpan Span, ShaderType Type, uint Bits) : TypedExpression(Span, Type);

internal sealed record TypedVariable(TextSpan Span, ShaderType Type, Variable Variable) : TypedExpression(Span, Type);

internal sealed record TypedComponent(TextSpan Span, ShaderType Type, Variable Variable, int Index)
    : TypedExpression(Span, Type);

internal sealed record TypedUnary(TextSpan Span, ShaderType Type, Operator Operator, TypedExpression Operand)
    : TypedExpression(Span, Type)
{
    public override void AddOperands(List<TypedExpression> list) => list.Add(Operand);
}

internal sealed record TypedBinary(
    TextSpan Span,
    ShaderType Type,
    Operator Operator,
    TypedExpression Left,
    TypedExpression Right
) : TypedExpression(Span, Type)
{
    public override void AddOperands(List<TypedExpression> list)
    {
        list.Add(Left);
        list.Add(Right);
    }
}

/// <summary>A call of a function, or of a type's constructor.</summary>
internal sealed record TypedCall(TextSpan Span, ShaderType Type, string Callee, TypedExpression[] Arguments)
    : TypedExpression(Span, Type)
{
    public override void AddOperands(List<TypedExpression> list) => list.AddRange(Arguments);
}

/// <summary>Stands where a lexical or syntax error has been reported.</summary>
internal sealed record TypedError(TextSpan Span) : TypedExpression(Span, ShaderType.Any);
