namespace MiniGlsl.Spirv.Reflection;

/// <summary>The name of an id or a member, and the decorations on it that reflection reports.</summary>
internal sealed class DecorationSet
{
    private const int FlagCount = 64;

    private ulong _flags;

    /// <summary>Null when it is missing or empty.</summary>
    public string? Name { get; set; }

    public uint? SpecId { get; private set; }

    public uint? ArrayStride { get; private set; }

    public uint? MatrixStride { get; private set; }

    public uint? BuiltIn { get; private set; }

    public uint? Location { get; private set; }

    public uint? Index { get; private set; }

    public uint? Binding { get; private set; }

    public uint? Set { get; private set; }

    public uint? Offset { get; private set; }

    public uint? AttachmentIndex { get; private set; }

    public Id? CounterBuffer { get; private set; }

    public MemoryQualifiers Qualifiers =>
        (Has(Decoration.NonWritable) ? MemoryQualifiers.ReadOnly : 0)
        | (Has(Decoration.NonReadable) ? MemoryQualifiers.WriteOnly : 0)
        | (Has(Decoration.Restrict) ? MemoryQualifiers.Restrict : 0)
        | (Has(Decoration.Coherent) ? MemoryQualifiers.Coherent : 0)
        | (Has(Decoration.Volatile) ? MemoryQualifiers.Volatile : 0);

    /// <summary>Whether it has one of the core decorations.</summary>
    public bool Has(Decoration kind) => (_flags & FlagOf(kind)) != 0;

    public void Add(AppliedDecoration decoration)
    {
        _flags |= FlagOf(decoration.Kind);
        switch (decoration.Kind)
        {
            case Decoration.SpecId:
                SpecId = decoration.Value;
                break;
            case Decoration.ArrayStride:
                ArrayStride = decoration.Value;
                break;
            case Decoration.MatrixStride:
                MatrixStride = decoration.Value;
                break;
            case Decoration.BuiltIn:
                BuiltIn = decoration.Value;
                break;
            case Decoration.Location:
                Location = decoration.Value;
                break;
            case Decoration.Index:
                Index = decoration.Value;
                break;
            case Decoration.Binding:
                Binding = decoration.Value;
                break;
            case Decoration.DescriptorSet:
                Set = decoration.Value;
                break;
            case Decoration.Offset:
                Offset = decoration.Value;
                break;
            case Decoration.InputAttachmentIndex:
                AttachmentIndex = decoration.Value;
                break;
            case Decoration.CounterBuffer when decoration.Parameters is [var counter]:
                CounterBuffer = counter.Id;
                break;
        }
    }

    /// <summary>Adds the decorations of a group, but not its name.</summary>
    public void Add(DecorationSet group)
    {
        _flags |= group._flags;
        SpecId = group.SpecId ?? SpecId;
        ArrayStride = group.ArrayStride ?? ArrayStride;
        MatrixStride = group.MatrixStride ?? MatrixStride;
        BuiltIn = group.BuiltIn ?? BuiltIn;
        Location = group.Location ?? Location;
        Index = group.Index ?? Index;
        Binding = group.Binding ?? Binding;
        Set = group.Set ?? Set;
        Offset = group.Offset ?? Offset;
        AttachmentIndex = group.AttachmentIndex ?? AttachmentIndex;
        CounterBuffer = group.CounterBuffer ?? CounterBuffer;
    }

    private static ulong FlagOf(Decoration kind) => (uint)kind < FlagCount ? 1ul << (int)kind : 0;
}
