namespace MiniGlsl.Spirv.Reflection;

/// <summary>Finds the resources among a module's global variables, and tells their kinds.</summary>
internal sealed class ResourceReader(DecorationIndex decorations, TypeTable types)
{
    /// <summary>Many variables may share a block of many members, which are looked through once.</summary>
    private readonly Dictionary<ShaderType, MemberSummary> _summaries = [];

    public List<Resource> Read(List<Instruction> globals)
    {
        var resources = globals
            .Where(global => global.Opcode is Op.Variable or Op.UntypedVariableKHR)
            .Select(Describe)
            .OfType<Resource>()
            .ToList();
        ResourceNames.Assign(resources, globals);
        CounterBuffers.Link(resources);
        return resources;
    }

    private Resource? Describe(Instruction variable)
    {
        if (ValueTypeOf(variable) is not { } type)
        {
            return null;
        }

        var own = decorations.Of(variable.Id);
        var block = decorations.Of(type.BaseType.Id);
        var members = Summarize(type.BaseType);
        var isBuiltIn = own.BuiltIn is not null || members.HasBuiltIn;
        if (isBuiltIn || KindOf((StorageClass)variable.LiteralAt(0), type, block) is not { } kind)
        {
            return null;
        }

        var takesFromMembers = kind is ResourceKind.StorageBuffer or ResourceKind.ShaderRecordBuffer;
        return new Resource(variable.Id, kind, type, own)
        {
            IsBlock = block.Has(Decoration.Block) || block.Has(Decoration.BufferBlock),
            Qualifiers = takesFromMembers ? own.Qualifiers | members.Shared : own.Qualifiers,
        };
    }

    private ShaderType? ValueTypeOf(Instruction variable) =>
        variable.Opcode == Op.UntypedVariableKHR ? (variable.Operands.Length > 1 ? types[variable.IdAt(1)] : null)
        : types[variable.Id.Type] is { ElementType: null, Pointee: { } pointee } ? pointee
        : throw new SpirvException($"the type of variable {variable.Id} is no pointer");

    private MemberSummary Summarize(ShaderType type)
    {
        if (!_summaries.TryGetValue(type, out var summary))
        {
            var shared = type.Members.Count == 0 ? MemoryQualifiers.None : ~MemoryQualifiers.None;
            var hasBuiltIn = false;
            foreach (var member in type.Members)
            {
                shared &= member.Qualifiers;
                hasBuiltIn |= member.IsBuiltIn;
            }

            summary = _summaries[type] = new MemberSummary(shared, hasBuiltIn);
        }

        return summary;
    }

    private static ResourceKind? KindOf(StorageClass storage, ShaderType type, DecorationSet block) =>
        storage switch
        {
            StorageClass.Input => ResourceKind.StageInput,
            StorageClass.Output => ResourceKind.StageOutput,
            StorageClass.Uniform when block.Has(Decoration.Block) => ResourceKind.UniformBuffer,
            StorageClass.Uniform when block.Has(Decoration.BufferBlock) => ResourceKind.StorageBuffer,
            StorageClass.Uniform => ResourceKind.PlainUniform,
            StorageClass.StorageBuffer => ResourceKind.StorageBuffer,
            StorageClass.PushConstant => ResourceKind.PushConstant,
            StorageClass.ShaderRecordBufferKHR => ResourceKind.ShaderRecordBuffer,
            StorageClass.AtomicCounter => ResourceKind.AtomicCounter,
            StorageClass.UniformConstant => KindOfUniform(type),
            _ => null,
        };

    private static ResourceKind KindOfUniform(ShaderType type) =>
        type switch
        {
            { Image.Dimension: Dim.SubpassData } => ResourceKind.SubpassInput,
            { Kind: TypeKind.SampledImage, Image.Dimension: Dim.Buffer } => ResourceKind.UniformTexelBuffer,
            { Kind: TypeKind.SampledImage } => ResourceKind.SampledImage,
            { Image: { IsSampled: true, Dimension: Dim.Buffer } } => ResourceKind.UniformTexelBuffer,
            { Image: { IsSampled: false, Dimension: Dim.Buffer } } => ResourceKind.StorageTexelBuffer,
            { Image.IsSampled: true } => ResourceKind.SeparateImage,
            { Image.IsSampled: false } => ResourceKind.StorageImage,
            { Kind: TypeKind.Sampler } => ResourceKind.Sampler,
            { Kind: TypeKind.AccelerationStructure } => ResourceKind.AccelerationStructure,
            _ => ResourceKind.PlainUniform,
        };

    private sealed record MemberSummary(MemoryQualifiers Shared, bool HasBuiltIn);
}
