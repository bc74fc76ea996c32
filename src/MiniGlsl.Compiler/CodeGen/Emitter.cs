using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>Appends instructions to the shader's one block, and follows what is known of each result.</summary>
internal sealed class Emitter(BasicBlock block, Id glslImport, Declarations declarations, DebugInfo? debugInfo)
{
    private const int MostOperands = 5;

    private readonly Operand[] _operands = new Operand[MostOperands];

    /// <summary>The bool vectors of each size that have been made from a condition.</summary>
    private readonly Dictionary<Id, Id?[]> _spreadConditions = [];

    public Declarations Declarations => declarations;

    public Instruction Append(Op opcode, Id? type, params ReadOnlySpan<Operand> operands)
    {
        if (block.Module.Bound >= SpirvLimits.MaxIdBound)
        {
            throw new LimitReachedException(LimitErrors.TooManyIds);
        }

        debugInfo?.WriteLine(block);
        return block.Instructions.Append(opcode, type, operands);
    }

    /// <summary>Arithmetic or logic by component, whose result has the type of its first operand.</summary>
    public Value Apply(Op opcode, params ReadOnlySpan<Value> operands) => Apply(opcode, operands[0].Type, operands);

    public Value Compare(Op opcode, Value left, Value right) =>
        Apply(opcode, left.Type with { Base = BaseType.Bool }, left, right);

    public Value Apply(Op opcode, ShaderType type, params ReadOnlySpan<Value> operands) =>
        Emit(opcode, type, IdsOf(operands), Folding.ByComponent(opcode, null, type.Size, operands));

    public Value Apply(GlslStd450 operation, params ReadOnlySpan<Value> operands)
    {
        (_operands[0], _operands[1]) = (glslImport, (uint)operation);
        var type = operands[0].Type;
        return Emit(
            Op.ExtInst,
            type,
            IdsOf(operands, start: 2),
            Folding.ByComponent(Op.ExtInst, operation, type.Size, operands)
        );
    }

    public Value Select(Value condition, Value whenTrue, Value whenFalse)
    {
        if (whenTrue.Id == whenFalse.Id)
        {
            return whenTrue;
        }

        var type = whenTrue.Type;
        var selector =
            type.IsVector && !block.Module.Version.IsAtLeast(1, 4) ? Spread(condition, type.Size) : condition.Id;
        var known = Folding.Select(condition, whenTrue, whenFalse);
        return Emit(Op.Select, type, [selector, whenTrue.Id, whenFalse.Id], known);
    }

    public Value Extract(Value vector, int index) =>
        Emit(
            Op.CompositeExtract,
            vector.Type.Scalar,
            [vector.Id, (uint)index],
            new Known { [0] = vector.Known[index] }
        );

    public Value Insert(Value vector, int index, Value component)
    {
        var known = vector.Known;
        known[index] = component.Known[0];
        return Emit(Op.CompositeInsert, vector.Type, [component.Id, vector.Id, (uint)index], known);
    }

    /// <summary>
    /// A vector of scalars. One that is all constants is itself a constant, and one scalar stays as it is.
    /// </summary>
    public Value Construct(params ReadOnlySpan<Value> components)
    {
        if (components is [var only])
        {
            return only;
        }

        var type = components[0].Type with { Size = (byte)components.Length };
        var isConstant = true;
        Known known = default;
        for (var index = 0; index < components.Length; index++)
        {
            known[index] = components[index].Known[0];
            isConstant &= components[index].Id.IsConstant();
        }

        return isConstant
            ? new Value(declarations.Vector(type, IdsOf(components)), type, known)
            : Emit(Op.CompositeConstruct, type, IdsOf(components), known);
    }

    public Value Splat(Value scalar, int size) =>
        Construct(((ReadOnlySpan<Value>)[scalar, scalar, scalar, scalar])[..size]);

    public Value Zero(ShaderType type) => Splat(declarations.Scalar(type.Scalar, 0), type.Size);

    private Value Emit(Op opcode, ShaderType type, ReadOnlySpan<Operand> operands, Known known) =>
        new(Append(opcode, declarations.TypeOf(type), operands).Id, type, known);

    /// <summary>Before SPIR-V 1.4, a select between vectors needs a vector as its condition.</summary>
    private Id Spread(Value condition, int size)
    {
        if (!_spreadConditions.TryGetValue(condition.Id, out var bySize))
        {
            _spreadConditions[condition.Id] = bySize = new Id?[5];
        }

        return bySize[size] ??= Splat(condition, size).Id;
    }

    private ReadOnlySpan<Operand> IdsOf(ReadOnlySpan<Value> values, int start = 0)
    {
        for (var index = 0; index < values.Length; index++)
        {
            _operands[start + index] = values[index].Id;
        }

        return _operands.AsSpan(0, start + values.Length);
    }
}
