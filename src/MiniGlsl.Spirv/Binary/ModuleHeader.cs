using System.Buffers.Binary;

namespace MiniGlsl.Spirv.Binary;

/// <summary>The words that open a binary module.</summary>
/// <param name="Version">The version of SPIR-V.</param>
/// <param name="Generator">The tool that wrote the module.</param>
/// <param name="Bound">One more than the largest id that the module may use.</param>
public readonly record struct ModuleHeader(SpirvVersion Version, uint Generator, uint Bound)
{
    internal const uint Magic = 0x07230203;
    internal const int WordCount = 5;

    /// <summary>Reads and checks the five header words.</summary>
    /// <exception cref="SpirvException">A word is missing or wrong.</exception>
    public static ModuleHeader Read(ReadOnlySpan<uint> words)
    {
        if (words is [var first, ..] && first == BinaryPrimitives.ReverseEndianness(Magic))
        {
            throw new SpirvException("the words are in the other byte order; SpirvBinary.ToWords swaps them", 0);
        }

        if (words is [var magic and not Magic, ..])
        {
            throw new SpirvException($"bad magic number 0x{magic:x8}; a SPIR-V binary starts with 0x{Magic:x8}", 0);
        }

        if (words.Length < WordCount)
        {
            throw new SpirvException($"the file is truncated: the header alone has {WordCount} words", words.Length);
        }

        var version = SpirvVersion.FromWord(words[1]);
        if (version.Word != words[1] || version.Major != 1 || version.Minor > SpirvVersion.Latest.Minor)
        {
            throw new SpirvException(
                $"the version word 0x{words[1]:x8} is none of SPIR-V 1.0 to {SpirvVersion.Latest}",
                1
            );
        }

        if (words[3] == 0)
        {
            throw new SpirvException("the id bound is 0, and must be at least 1", 3);
        }

        if (words[4] != 0)
        {
            throw new SpirvException($"the reserved schema word is {words[4]}, and must be 0", 4);
        }

        return new ModuleHeader(version, words[2], words[3]);
    }

    internal void Write(Span<uint> words) =>
        ((ReadOnlySpan<uint>)[Magic, Version.Word, Generator, Bound, 0]).CopyTo(words);
}
