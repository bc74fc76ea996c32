namespace MiniGlsl.Spirv.Reflection;

/// <summary>A variable that the host binds or sets, or that joins one stage to the next.</summary>
public sealed class Resource
{
    internal Resource(Id id, ResourceKind kind, ShaderType type, DecorationSet decorations)
    {
        Id = id;
        Kind = kind;
        Type = type;
        Decorations = decorations;
        Name = InstanceName ?? GlslNames.Fallback(id);
    }

    /// <summary>The id of its variable.</summary>
    public Id Id { get; }

    /// <summary>What kind of resource it is.</summary>
    public ResourceKind Kind { get; }

    /// <summary>
    /// The name that a host knows it by: the <see cref="BlockName"/> of a block, but the <see cref="InstanceName"/> of
    /// push constants and of HLSL's storage buffers. In a stripped module it is made of ids.
    /// </summary>
    public string Name { get; internal set; }

    /// <summary>The name of its variable, if that has one.</summary>
    public string? InstanceName => Decorations.Name;

    /// <summary>The name of its type, if that is a block and has one.</summary>
    public string? BlockName => IsBlock ? Type.DeclaredName : null;

    /// <summary>
    /// The type of its value, with any array sizes. <see cref="ShaderType.BaseType"/> is that without them.
    /// </summary>
    public ShaderType Type { get; }

    /// <summary>Its descriptor set. Push constants are in none, whatever their decorations say.</summary>
    public uint? Set => Kind == ResourceKind.PushConstant ? null : Decorations.Set;

    /// <summary>Its binding.</summary>
    public uint? Binding => Decorations.Binding;

    /// <summary>Its location.</summary>
    public uint? Location => Decorations.Location;

    /// <summary>Which of the two sources for blending a fragment output is.</summary>
    public uint? BlendIndex => Decorations.Index;

    /// <summary>The input attachment that a subpass input reads.</summary>
    public uint? AttachmentIndex => Decorations.AttachmentIndex;

    /// <summary>Where an atomic counter, or an output for transform feedback, lies in its buffer.</summary>
    public uint? Offset => Decorations.Offset;

    /// <summary>The qualifiers of its variable, and for a storage buffer also those that every member has.</summary>
    public MemoryQualifiers Qualifiers { get; internal init; }

    /// <summary>The buffer that holds the hidden counter of an HLSL structured buffer.</summary>
    public Resource? CounterBuffer { get; internal set; }

    /// <summary>Whether it is another resource's <see cref="CounterBuffer"/>.</summary>
    public bool IsCounterBuffer { get; internal set; }

    /// <summary>The Vulkan descriptor that it needs, or null when it is not bound through one.</summary>
    public DescriptorType? DescriptorType =>
        Kind switch
        {
            ResourceKind.UniformBuffer => Reflection.DescriptorType.UniformBuffer,
            ResourceKind.StorageBuffer => Reflection.DescriptorType.StorageBuffer,
            ResourceKind.SubpassInput => Reflection.DescriptorType.InputAttachment,
            ResourceKind.SampledImage => Reflection.DescriptorType.CombinedImageSampler,
            ResourceKind.SeparateImage => Reflection.DescriptorType.SampledImage,
            ResourceKind.StorageImage => Reflection.DescriptorType.StorageImage,
            ResourceKind.Sampler => Reflection.DescriptorType.Sampler,
            ResourceKind.UniformTexelBuffer => Reflection.DescriptorType.UniformTexelBuffer,
            ResourceKind.StorageTexelBuffer => Reflection.DescriptorType.StorageTexelBuffer,
            ResourceKind.AccelerationStructure => Reflection.DescriptorType.AccelerationStructure,
            _ => null,
        };

    internal DecorationSet Decorations { get; }

    internal bool IsBlock { get; init; }

    /// <summary>Whether the host fills it with bytes, in the layout of its type.</summary>
    internal bool IsBuffer =>
        Kind
            is ResourceKind.UniformBuffer
                or ResourceKind.StorageBuffer
                or ResourceKind.PushConstant
                or ResourceKind.ShaderRecordBuffer;

    internal ulong? BufferSize => IsBuffer ? Type.BaseType.Size : null;

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
