namespace MiniGlsl.Spirv.Reflection;

/// <summary>
/// Gives blocks the names that hosts know them by. GLSL declares a type for each block, and its name is the one that
/// counts. HLSL shares one type among all buffers of the same element, so only their variables tell them apart.
/// </summary>
internal static class ResourceNames
{
    public static void Assign(List<Resource> resources, List<Instruction> globals)
    {
        var buffersGoByInstance = LanguageOf(globals) switch
        {
            SourceLanguage.HLSL => true,
            SourceLanguage.GLSL or SourceLanguage.ESSL => false,
            _ => StorageBuffersShareAType(resources),
        };

        foreach (var block in resources.Where(resource => GoesByBlockName(resource, buffersGoByInstance)))
        {
            block.Name = block.Type.DeclaredName
                ?? block.InstanceName
                ?? $"_{block.Type.BaseType.Id.Number}_{block.Id.Number}";
        }
    }

    private static bool GoesByBlockName(Resource resource, bool buffersGoByInstance) =>
        resource.Kind switch
        {
            ResourceKind.StorageBuffer or ResourceKind.ShaderRecordBuffer => !buffersGoByInstance,
            ResourceKind.UniformBuffer or ResourceKind.StageInput or ResourceKind.StageOutput => resource.IsBlock,
            _ => false,
        };

    private static SourceLanguage LanguageOf(List<Instruction> globals) =>
        (SourceLanguage)(globals.FindLast(global => global.Opcode == Op.Source)?.LiteralAt(0) ?? 0);

    private static bool StorageBuffersShareAType(List<Resource> resources)
    {
        var seen = new HashSet<ShaderType>();
        return resources.Exists(resource =>
            resource.Kind == ResourceKind.StorageBuffer && !seen.Add(resource.Type.BaseType)
        );
    }
}
