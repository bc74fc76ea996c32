namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>Lets a rule match a value as a pattern: <c>value is (Op.FMul, var left, var right)</c>.</summary>
internal static class Matching
{
    /// <summary>Its opcode, or the one from <see cref="Glsl"/> that stands for it.</summary>
    public static Op Operation(this Instruction instruction) =>
        instruction.Opcode == Op.ExtInst && instruction.GetGlslOperation() is { } extended
            ? extended.AsOperation()
            : instruction.Opcode;

    /// <summary>Its operands, less the set and the number of an extended instruction.</summary>
    public static ReadOnlySpan<Operand> Arguments(this Instruction instruction) =>
        instruction.Opcode == Op.ExtInst ? instruction.Operands[2..] : instruction.Operands;

    public static Id Argument(this Id value, int index) =>
        value.Definition.IdAt(value.Opcode == Op.ExtInst ? index + 2 : index);

    /// <summary>
    /// The operation that computes a value, or <see cref="Op.Nop"/> when no rule may take the value apart.
    /// </summary>
    public static Op Form(this Id value)
    {
        var definition = value.Definition;
        var operation = definition.Operation();
        var isMixed = Signature.Of(operation) is { Operands: Op.TypeInt } && MixesSignedness(definition);
        return value.IsDecorated || isMixed ? Op.Nop : operation;
    }

    /// <summary>
    /// Whether a decoration, such as <c>NoContraction</c> or <c>NonUniform</c>, says how it must be computed.
    /// </summary>
    public static bool IsPinned(this Id value) =>
        value.IsDecorated && value.GetDecorations().Any(decoration => decoration.Kind != Decoration.RelaxedPrecision);

    /// <summary>Whether it would go if its one user did.</summary>
    public static bool IsUsedOnce(this Id value) => value.UseCount == 1;

    /// <summary>Whether it only puts together lanes or parts that are computed elsewhere.</summary>
    public static bool IsMove(this Id value) =>
        value.Opcode is Op.CompositeConstruct or Op.CompositeInsert or Op.VectorShuffle;

    /// <summary>The scalar that fills every lane of a vector, or else the value itself.</summary>
    public static Id Unsplatted(this Id value) =>
        value is (Op.CompositeConstruct, var first)
        && !first.Type.IsVector()
        && !value.Definition.Operands.ContainsAnyExcept(first)
            ? first
            : value;

    public static void Deconstruct(this Id value, out Op form, out Id first) =>
        value.Deconstruct(out form, out first, out _, out _);

    public static void Deconstruct(this Id value, out Op form, out Id first, out Id second) =>
        value.Deconstruct(out form, out first, out second, out _);

    /// <summary>Takes a value apart. Where it has no such argument, the value itself fills the place.</summary>
    public static void Deconstruct(this Id value, out Op form, out Id first, out Id second, out Id third)
    {
        form = value.Form();
        var arguments = value.Definition.Arguments();
        first = ValueAt(arguments, 0) ?? value;
        second = ValueAt(arguments, 1) ?? value;
        third = ValueAt(arguments, 2) ?? value;
    }

    /// <summary>An argument that has a type, unlike a literal or the label in a phi.</summary>
    private static Id? ValueAt(ReadOnlySpan<Operand> arguments, int index) =>
        index < arguments.Length && arguments[index].Id is { Definition.ResultType: not null } value ? value : null;

    /// <summary>SPIR-V adds an int to a uint, but neither could then stand in for the other or for the sum.</summary>
    private static bool MixesSignedness(Instruction instruction)
    {
        var arguments = instruction.Arguments();
        var type = instruction.Id.Type.LaneType().Opcode == Op.TypeInt ? instruction.ResultType : arguments[0].Id?.Type;
        foreach (var argument in arguments)
        {
            if (argument.Id?.Type != type)
            {
                return true;
            }
        }

        return false;
    }
}
