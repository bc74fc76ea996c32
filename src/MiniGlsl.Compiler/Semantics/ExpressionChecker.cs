using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Syntax;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>
/// Gives each node of an expression its type. A node with an error gets <c>any</c>, and so does all that uses it.
/// </summary>
internal sealed class ExpressionChecker(NameResolver names, TypeErrors errors, bool classic, DiagnosticBag diagnostics)
{
    private readonly PostOrder<ExpressionSyntax> _order = new();
    private readonly Stack<TypedExpression> _operands = new();

    public TypedExpression Check(ExpressionSyntax expression)
    {
        names.BeginStatement();
        foreach (var node in _order.Of(expression))
        {
            _operands.Push(CheckNode(node));
        }

        return _operands.Pop();
    }

    /// <summary>Checks the left side of an assignment, where a result may stand, after its right side.</summary>
    public TypedExpression CheckTarget(ExpressionSyntax target, ShaderType valueType) =>
        target switch
        {
            NameSyntax name when names.Resolve(name, valueType) is var variable => new TypedVariable(
                name.Span,
                variable.Type,
                variable
            ),
            IndexSyntax index => CheckIndex(index, names.Resolve(index.Vector)),
            _ => new TypedError(target.Span),
        };

    private TypedExpression CheckNode(ExpressionSyntax node) =>
        node switch
        {
            NameSyntax name when Read(name) is var variable => new TypedVariable(name.Span, variable.Type, variable),
            BinarySyntax binary => CheckBinary(binary, right: _operands.Pop(), left: _operands.Pop()),
            FloatSyntax literal => new TypedLiteral(
                literal.Span,
                ShaderType.Float,
                BitConverter.SingleToUInt32Bits(literal.Value)
            ),
            IndexSyntax index => CheckIndex(index, Read(index.Vector)),
            IntSyntax literal => new TypedLiteral(literal.Span, ShaderType.Int, (uint)literal.Value),
            BoolSyntax literal => new TypedLiteral(literal.Span, ShaderType.Bool, literal.Value ? 1u : 0u),
            ParenthesizedSyntax => _operands.Pop() with { Span = node.Span },
            UnarySyntax unary => CheckUnary(unary, _operands.Pop()),
            CallSyntax call => CheckCall(call),
            _ => new TypedError(node.Span),
        };

    private Variable Read(NameSyntax name)
    {
        var variable = names.Resolve(name);
        if (variable.Kind != VariableKind.Result)
        {
            return variable;
        }

        diagnostics.Report(NameErrors.ReadOfResult(name.Span, variable));
        return Variable.Unknown(name.Name);
    }

    private TypedComponent CheckIndex(IndexSyntax index, Variable variable)
    {
        var type = variable.Type switch
        {
            { IsAny: true } => ShaderType.Any,
            { IsVector: false } => Fail(TypeErrors.IndexOfScalar(index.Span, variable)),
            { Size: var size } when index.Index >= size => Fail(
                TypeErrors.IndexOutOfRange(index.Span, variable, index.Index)
            ),
            var vector => vector.Scalar,
        };
        return new TypedComponent(index.Span, type, variable, index.Index);
    }

    private TypedUnary CheckUnary(UnarySyntax unary, TypedExpression operand)
    {
        var rule = OperatorRule.Of(unary.Operator);
        var type =
            operand.Type.IsAny || rule.Takes(operand.Type.Base)
                ? operand.Type
                : Fail(errors.BadOperand(unary.Span, rule, operand));
        return new TypedUnary(unary.Span, type, unary.Operator, operand);
    }

    private TypedBinary CheckBinary(BinarySyntax binary, TypedExpression left, TypedExpression right)
    {
        var rule = OperatorRule.Of(binary.Operator);
        var symbol = new TextSpan(binary.OperatorStart, binary.OperatorStart + rule.Symbol.Length);
        var type = rule.ResultOf(left.Type, right.Type) switch
        {
            null when left.Type.IsAny || right.Type.IsAny => ShaderType.Any,
            null => Fail(errors.BadOperands(symbol, rule, left, right)),
            _ when classic && rule.GivesOneBool && left.Type.Base == BaseType.Bool => Fail(
                errors.ClassicBoolEquality(symbol, rule, left, right)
            ),
            { } result => result,
        };
        if (binary.Operator == Operator.Divide && !type.IsAny && right is TypedLiteral { Bits: 0 })
        {
            diagnostics.Report(TypeErrors.DivisionByZero(right));
        }

        return new TypedBinary(binary.Span, type, binary.Operator, left, right);
    }

    private TypedCall CheckCall(CallSyntax call)
    {
        var arguments = new TypedExpression[call.Arguments.Length];
        for (var index = arguments.Length - 1; index >= 0; index--)
        {
            arguments[index] = _operands.Pop();
        }

        var type = Overload.Named(call.Callee) switch
        {
            _ when Array.Exists(arguments, argument => argument.Type.IsAny) => ShaderType.Any,
            [] => CheckConstructor(call, arguments),
            var overloads => Array.Find(overloads, overload => overload.Takes(arguments))?.Result
                ?? Fail(TypeErrors.BadArguments(call.Span, overloads, arguments)),
        };
        return new TypedCall(call.Span, type, call.Callee, arguments);
    }

    private ShaderType CheckConstructor(CallSyntax call, TypedExpression[] arguments)
    {
        var type = ShaderType.Parse(call.Callee);
        if (arguments.Length != type.Size)
        {
            return Fail(errors.ConstructorCount(call.Span, type, arguments));
        }

        return Array.Exists(arguments, argument => argument.Type != type.Scalar)
            ? Fail(errors.ConstructorArgument(type, arguments))
            : type;
    }

    private ShaderType Fail(Finding error)
    {
        diagnostics.Report(error);
        return ShaderType.Any;
    }
}
