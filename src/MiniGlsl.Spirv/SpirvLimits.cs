namespace MiniGlsl.Spirv;

/// <summary>The sizes beyond which input is refused.</summary>
internal static class SpirvLimits
{
    public const int MaxBytes = 256 * 1024 * 1024;

    public const int MaxTypeNesting = 1000;

    /// <summary>The largest id bound that every consumer of SPIR-V must accept.</summary>
    public const uint MaxIdBound = 4_194_303;

    public const int MaxInstructionWords = ushort.MaxValue;
}
