namespace MiniGlsl.Spirv;

/// <summary>A version of SPIR-V, such as 1.6.</summary>
/// <param name="Major">The number before the point.</param>
/// <param name="Minor">The number after the point.</param>
public readonly record struct SpirvVersion(byte Major, byte Minor)
{
    /// <summary>The newest version that this library knows.</summary>
    public static SpirvVersion Latest => new(1, 6);

    internal uint Word => (uint)((Major << 16) | (Minor << 8));

    /// <summary>Whether this is the given version or a later one.</summary>
    public bool IsAtLeast(byte major, byte minor) => Word >= new SpirvVersion(major, minor).Word;

    /// <summary>The version as <c>1.6</c>.</summary>
    public override string ToString() => $"{Major}.{Minor}";

    internal static SpirvVersion FromWord(uint word) => new((byte)(word >> 16), (byte)(word >> 8));
}
