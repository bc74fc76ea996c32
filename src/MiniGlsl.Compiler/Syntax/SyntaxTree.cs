using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>A parsed shader.</summary>
/// <param name="Body">Its outer scope.</param>
/// <param name="DoubtfulNames">
/// Names that code with a syntax error may have declared. A use of one is no error of its own.
/// </param>
internal sealed record ProgramSyntax(ScopeSyntax Body, IReadOnlySet<string> DoubtfulNames);

internal abstract record SyntaxNode(TextSpan Span);

/// <summary>A statement or a declaration.</summary>
internal abstract record StatementSyntax(TextSpan Span) : SyntaxNode(Span);

internal sealed record ScopeSyntax(TextSpan Span, StatementSyntax[] Items) : StatementSyntax(Span);

internal sealed record DeclarationSyntax(
    TextSpan Span,
    bool IsConst,
    string TypeName,
    NameSyntax Name,
    ExpressionSyntax? Initializer
) : StatementSyntax(Span);

internal sealed record AssignmentSyntax(TextSpan Span, ExpressionSyntax Target, ExpressionSyntax Value)
    : StatementSyntax(Span);

internal sealed record ArmSyntax(ExpressionSyntax Condition, StatementSyntax Body);

/// <summary>An <c>if</c> with all of its <c>else if</c> arms.</summary>
internal sealed record IfSyntax(TextSpan Span, ArmSyntax[] Arms, StatementSyntax? Else) : StatementSyntax(Span);

/// <summary>A loop. Its span is that of <c>while (condition)</c>.</summary>
internal sealed record WhileSyntax(TextSpan Span, ExpressionSyntax Condition, StatementSyntax Body)
    : StatementSyntax(Span);

internal sealed record EmptySyntax(TextSpan Span) : StatementSyntax(Span);

/// <summary>Stands where a syntax error has been reported, and may have been a statement or a declaration.</summary>
internal sealed record BrokenStatementSyntax(TextSpan Span) : StatementSyntax(Span);

internal abstract record ExpressionSyntax(TextSpan Span) : SyntaxNode(Span), IOperands<ExpressionSyntax>
{
    public virtual void AddOperands(List<ExpressionSyntax> list) { }
}

internal sealed record BoolSyntax(TextSpan Span, bool Value) : ExpressionSyntax(Span);

internal sealed record IntSyntax(TextSpan Span, int Value) : ExpressionSyntax(Span);

internal sealed record FloatSyntax(TextSpan Span, float Value) : ExpressionSyntax(Span);

internal sealed record NameSyntax(TextSpan Span, string Name) : ExpressionSyntax(Span);

internal sealed record IndexSyntax(TextSpan Span, NameSyntax Vector, int Index) : ExpressionSyntax(Span);

internal sealed record ParenthesizedSyntax(TextSpan Span, ExpressionSyntax Inner) : ExpressionSyntax(Span)
{
    public override void AddOperands(List<ExpressionSyntax> list) => list.Add(Inner);
}

internal sealed record UnarySyntax(TextSpan Span, Operator Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span)
{
    public override void AddOperands(List<ExpressionSyntax> list) => list.Add(Operand);
}

internal sealed record BinarySyntax(ExpressionSyntax Left, Operator Operator, int OperatorStart, ExpressionSyntax Right)
    : ExpressionSyntax(Left.Span.To(Right.Span))
{
    public override void AddOperands(List<ExpressionSyntax> list)
    {
        list.Add(Left);
        list.Add(Right);
    }
}

/// <summary>A call of a function, or of a type's constructor.</summary>
internal sealed record CallSyntax(TextSpan Span, string Callee, ExpressionSyntax[] Arguments) : ExpressionSyntax(Span)
{
    public override void AddOperands(List<ExpressionSyntax> list) => list.AddRange(Arguments);
}

/// <summary>Stands where a lexical or syntax error has been reported.</summary>
internal sealed record BrokenExpressionSyntax(TextSpan Span) : ExpressionSyntax(Span);
