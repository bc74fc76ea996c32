namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>What can be known of the memory behind a pointer.</summary>
internal static class Pointers
{
    private const int MostChains = 16;

    public static bool IsAccessChain(this Instruction instruction) =>
        instruction.Opcode is Op.AccessChain or Op.InBoundsAccessChain;

    public static StorageClass Storage(this Instruction variable) => (StorageClass)variable.LiteralAt(0);

    public static Id Pointee(this Id pointer) => pointer.Type.Definition.IdAt(1);

    /// <summary>The variable that a pointer leads into, if that is plain to see.</summary>
    public static Instruction? VariableOf(Id pointer)
    {
        var definition = pointer.Definition;
        for (var step = 0; step < MostChains && definition.IsAccessChain(); step++)
        {
            definition = definition.IdAt(0).Definition;
        }

        return definition.Opcode == Op.Variable ? definition : null;
    }

    /// <summary>
    /// Whether a load or a store has no effect but to read or write, and may so be merged or dropped.
    /// </summary>
    public static bool IsPlainAccess(this Instruction access)
    {
        var hasMemoryOperands = access.Operands.Length > (access.Opcode == Op.Load ? 1 : 2);
        return !hasMemoryOperands && VariableOf(access.IdAt(0))?.Id.FindDecoration(Decoration.Volatile) is null;
    }

    /// <summary>Whether a variable holds one value for as long as the shader runs.</summary>
    public static bool IsReadOnly(this Instruction variable) =>
        variable.Storage() switch
        {
            StorageClass.UniformConstant or StorageClass.PushConstant => true,
            StorageClass.Input => (BuiltIn?)variable.Id.FindDecoration(Decoration.BuiltIn)?.Value
                is not (BuiltIn.HelperInvocation or BuiltIn.RayTmaxKHR),
            StorageClass.Uniform => ElementOf(variable.Id.Pointee()).FindDecoration(Decoration.Block) is not null,
            _ => false,
        };

    private static Id ElementOf(Id type)
    {
        for (var step = 0; step < MostChains && type.Opcode is Op.TypeArray or Op.TypeRuntimeArray; step++)
        {
            type = type.Definition.IdAt(0);
        }

        return type;
    }
}
