using System.Text;

namespace MiniGlsl.Spirv.Text;

/// <summary>How <see cref="Assembler"/> numbers ids, and which version it declares.</summary>
public sealed record AssemblyOptions
{
    /// <summary>
    /// The version to declare. The default is that of a <c>; Version:</c> comment at the top, or else 1.6.
    /// </summary>
    public SpirvVersion? Version { get; init; }

    /// <summary>Whether <c>%7</c> becomes id 7. Otherwise all ids are numbered in order of first appearance.</summary>
    public bool PreserveNumericIds { get; init; }
}

/// <summary>Turns assembly text into the words that <c>spirv-as</c> gives, with a generator word of 0.</summary>
public static class Assembler
{
    /// <summary>Assembles text. <see cref="Module.Read(ReadOnlySpan{uint})"/> makes a module of the words.</summary>
    /// <exception cref="AssemblyException">The text is wrong.</exception>
    public static uint[] Assemble(string text, AssemblyOptions? options = null)
    {
        var utf8 = Encoding.UTF8.GetBytes(text);
        try
        {
            return Assemble(utf8, options);
        }
        catch (AssemblyException inBytes)
        {
            var offset = Encoding.UTF8.GetCharCount(utf8, 0, inBytes.Offset);
            var length = Encoding.UTF8.GetCharCount(utf8, inBytes.Offset, inBytes.Length);
            throw new AssemblyException(inBytes.Error, inBytes.Problem, inBytes.Help, inBytes.Line, offset, length);
        }
    }

    /// <summary>Assembles text in UTF-8. Other bytes may stand in comments, and in strings, which keep them.</summary>
    /// <exception cref="AssemblyException">The text is wrong.</exception>
    public static uint[] Assemble(ReadOnlySpan<byte> utf8, AssemblyOptions? options = null)
    {
        const string TooLarge = "the text is larger than the limit of 256 MiB";
        return utf8.Length <= SpirvLimits.MaxBytes
            ? AssemblyParser.Parse(utf8.ToArray(), options ?? new AssemblyOptions())
            : throw new AssemblyException(AssemblyError.TooLarge, TooLarge, help: null, line: 1, offset: 0, length: 0);
    }
}
