namespace MiniGlsl.Spirv.Reflection;

/// <summary>Pairs HLSL's structured buffers with their hidden counters: by decoration, or else by name.</summary>
internal static class CounterBuffers
{
    private const string NameSuffix = "@count";

    public static void Link(List<Resource> resources)
    {
        var buffers = resources.FindAll(resource => resource.Kind == ResourceKind.StorageBuffer);
        var byId = buffers.ToDictionary(buffer => buffer.Id);
        var byOwnerName = new Dictionary<string, Resource>();
        foreach (var buffer in buffers)
        {
            if (buffer.InstanceName is { } name && name.EndsWith(NameSuffix, StringComparison.Ordinal))
            {
                byOwnerName.TryAdd(name[..^NameSuffix.Length], buffer);
            }
        }

        foreach (var buffer in buffers)
        {
            buffer.CounterBuffer = buffer.Decorations.CounterBuffer is { } counter
                ? byId.GetValueOrDefault(counter)
                : byOwnerName.GetValueOrDefault(buffer.InstanceName ?? buffer.Name);
            buffer.CounterBuffer?.IsCounterBuffer = true;
        }
    }
}
