namespace MiniGlsl.Spirv.Execution;

/// <summary>Lists the variables through which a lowered module meets the world.</summary>
internal sealed class InterfaceReader(GlobalLowering globals, int[] places)
{
    public IEnumerable<ShaderVariable> Read(Module module) =>
        module.Globals.Where(global => global.Opcode == Op.Variable && IsInterface(global)).SelectMany(Read);

    private static bool IsInterface(Instruction variable) => (StorageClass)variable.LiteralAt(0) is not StorageClass.Private;

    private static uint? Find(Id id, Decoration kind, uint? member = null) => id.FindDecoration(kind, member)?.Value;

    private static string? MemberName(Id type, uint member) =>
        type.Annotations.LastOrDefault(name => name.Opcode == Op.MemberName && name.LiteralAt(1) == member)?.StringAt(2);

    private IEnumerable<ShaderVariable> Read(Instruction variable)
    {
        var id = variable.Id;
        var first = globals.FindVariable(id);
        if (TryShape(variable) is not { } shape)
        {
            return [];
        }

        var whole = new ShaderVariable(shape, first is { } register && shape.Size > 0 ? places[register] : null)
        {
            Name = id.GetName() is { Length: > 0 } name ? name : id.NameHint,
            Storage = (StorageClass)variable.LiteralAt(0),
            Location = Find(id, Decoration.Location),
            BuiltIn = (BuiltIn?)Find(id, Decoration.BuiltIn),
            DescriptorSet = Find(id, Decoration.DescriptorSet),
            Binding = Find(id, Decoration.Binding),
            Initial = variable.Operands.Length > 1 ? globals.Declarations.BitsOf(variable.IdAt(1)) : null,
        };
        return shape.IsStruct ? Members(whole, GlobalLowering.PointeeTypeOf(variable)) : [whole];
    }

    /// <summary>A variable that the code does not use may be of a type that the interpreter lacks.</summary>
    private Shape? TryShape(Instruction variable)
    {
        try
        {
            return globals.PointeeOf(variable);
        }
        catch (SpirvException)
        {
            return null;
        }
    }

    private static IEnumerable<ShaderVariable> Members(ShaderVariable block, Id type)
    {
        for (var member = 0u; member < block.Shape.Count; member++)
        {
            var (shape, start) = block.Shape.Part(member);
            yield return new ShaderVariable(shape, block.FirstRegister + start)
            {
                Name = MemberName(type, member),
                Storage = block.Storage,
                Location = Find(type, Decoration.Location, member) ?? (block.Location + member),
                BuiltIn = (BuiltIn?)Find(type, Decoration.BuiltIn, member),
                DescriptorSet = block.DescriptorSet,
                Binding = block.Binding,
                Offset = Find(type, Decoration.Offset, member),
            };
        }
    }
}
