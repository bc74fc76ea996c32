using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace MiniGlsl.Spirv.Binary;

/// <summary>Turns the bytes of a file into words, and back.</summary>
public static class SpirvBinary
{
    /// <summary>Whether the bytes start with SPIR-V's magic number, in either byte order.</summary>
    public static bool HasMagic(ReadOnlySpan<byte> bytes) =>
        bytes is [0x03, 0x02, 0x23, 0x07, ..] or [0x07, 0x23, 0x02, 0x03, ..];

    /// <summary>The words of a module that was saved in either byte order.</summary>
    /// <exception cref="SpirvException">The bytes are not whole words, or are more than 256 MiB.</exception>
    public static uint[] ToWords(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > SpirvLimits.MaxBytes)
        {
            throw new SpirvException("the module is larger than the limit of 256 MiB");
        }

        var words = MemoryMarshal.Cast<byte, uint>(bytes).ToArray();
        if (words.Length > 0 && words[0] == BinaryPrimitives.ReverseEndianness(ModuleHeader.Magic))
        {
            BinaryPrimitives.ReverseEndianness(words, words);
        }

        if (bytes.Length % sizeof(uint) != 0)
        {
            // A file that is not SPIR-V at all is better described by its header.
            ModuleHeader.Read(words);
            throw PartialWord(bytes.Length);
        }

        return words;
    }

    /// <summary>The words as little-endian bytes.</summary>
    public static byte[] ToBytes(ReadOnlySpan<uint> words)
    {
        var bytes = MemoryMarshal.AsBytes(words).ToArray();
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(words, MemoryMarshal.Cast<byte, uint>(bytes.AsSpan()));
        }

        return bytes;
    }

    internal static SpirvException PartialWord(int byteCount) =>
        new($"the file is truncated: its {byteCount} bytes are not whole words", byteCount / sizeof(uint));
}
