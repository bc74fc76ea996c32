namespace MiniGlsl.Spirv.Reflection;

/// <summary>What a shader promises or demands of the memory behind a resource or a member.</summary>
[Flags]
public enum MemoryQualifiers
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>It is never written: <c>NonWritable</c>.</summary>
    ReadOnly = 1,

    /// <summary>It is never read: <c>NonReadable</c>.</summary>
    WriteOnly = 2,

    /// <summary>No other variable refers to it.</summary>
    Restrict = 4,

    /// <summary>Other invocations see what is written.</summary>
    Coherent = 8,

    /// <summary>It may change at any time.</summary>
    Volatile = 16,
}
