using System.Diagnostics;
using System.Runtime.InteropServices;
using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Compiler.Syntax;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>Emits an expression, operands first.</summary>
internal sealed class ExpressionGenerator(
    Emitter emitter,
    ShaderInterface @interface,
    VariableValues values,
    UnrollBudget budget,
    bool classic
)
{
    private readonly PostOrder<TypedExpression> _order = new();
    private readonly List<Value> _stack = [];
    private readonly Value?[] _loaded = new Value?[Predefined.All.Count];
    private readonly OperatorLowering _operators = new(emitter);
    private readonly FunctionLowering _functions = new(emitter, classic);

    public Value Generate(TypedExpression expression)
    {
        var nodes = _order.Of(expression);
        budget.CountNodes(nodes.Length);
        for (var index = 0; index < nodes.Length; index++)
        {
            if (nodes[index..] is [TypedLiteral literal, TypedUnary { Operator: Operator.Negate }, ..])
            {
                // A reader takes -1.5 for a number, and not for an operation.
                _stack.Add(NegativeOf(literal));
                index++;
            }
            else
            {
                _stack.Add(GenerateNode(nodes[index]));
            }
        }

        return Pop();
    }

    private Value GenerateNode(TypedExpression node) =>
        node switch
        {
            TypedVariable variable => Read(variable.Variable),
            TypedBinary binary => _operators.Binary(binary.Operator, right: Pop(), left: Pop()),
            TypedLiteral literal => emitter.Declarations.Scalar(literal.Type, literal.Bits),
            TypedComponent component => emitter.Extract(Read(component.Variable), component.Index),
            TypedUnary unary => _operators.Unary(unary.Operator, Pop()),
            TypedCall call => GenerateCall(call),
            _ => throw new UnreachableException("Code is generated only for a shader without errors."),
        };

    private Value GenerateCall(TypedCall call)
    {
        var count = call.Arguments.Length;
        var result = _functions.Call(call.Callee, CollectionsMarshal.AsSpan(_stack)[^count..]);
        _stack.RemoveRange(_stack.Count - count, count);
        return result;
    }

    /// <summary>
    /// An input is loaded once. There is one block, so the load reaches every later use, even from inside an arm.
    /// </summary>
    private Value Read(Variable variable) =>
        variable.Kind is VariableKind.Attribute or VariableKind.Uniform
            ? _loaded[variable.Index] ??= @interface.Load(emitter, variable)
            : values[variable];

    private Value NegativeOf(TypedLiteral literal) =>
        literal.Type == ShaderType.Int
            ? emitter.Declarations.Int(-(int)literal.Bits)
            : emitter.Declarations.Float(-BitConverter.UInt32BitsToSingle(literal.Bits));

    private Value Pop()
    {
        var value = _stack[^1];
        _stack.RemoveAt(_stack.Count - 1);
        return value;
    }
}
