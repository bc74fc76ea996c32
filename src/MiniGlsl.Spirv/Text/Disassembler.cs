using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Spirv.Text;

/// <summary>How <see cref="Disassembler"/> prints.</summary>
public sealed record DisassemblyOptions
{
    /// <summary>Whether every id prints as its number, in place of a friendly name.</summary>
    public bool RawIds { get; init; }

    /// <summary>Whether the text has ANSI colours, for a terminal.</summary>
    public bool Color { get; init; }
}

/// <summary>Prints modules as the assembly text that <see cref="Assembler"/> and <c>spirv-as</c> read.</summary>
public static class Disassembler
{
    /// <summary>
    /// The module as assembly. Ids go by their <see cref="Id.NameHint"/> if any has one, and else by friendly names.
    /// Where the module carries its source, each line of it is a comment above the <c>OpLine</c> that moves there.
    /// </summary>
    public static string ToText(this Module module) => module.Disassemble().ToString();

    /// <summary>
    /// Prints the bytes of a file in either byte order, and goes on after an unknown or malformed instruction.
    /// </summary>
    /// <exception cref="SpirvException">The header is wrong, or the module is too large.</exception>
    public static Disassembly Disassemble(ReadOnlySpan<byte> bytes, DisassemblyOptions? options = null)
    {
        var words = SpirvBinary.ToWords(bytes[..^(bytes.Length % sizeof(uint))]);
        var whole = Disassemble(words, options);
        return bytes.Length % sizeof(uint) == 0 || whole.FaultCount > 0
            ? whole
            : new Disassembly(whole.Utf8Text, faultCount: 1, SpirvBinary.PartialWord(bytes.Length));
    }

    /// <summary>Prints words, and goes on after an unknown or malformed instruction.</summary>
    /// <exception cref="SpirvException">The header is wrong.</exception>
    public static Disassembly Disassemble(ReadOnlySpan<uint> words, DisassemblyOptions? options = null)
    {
        var names = options is { RawIds: true } ? null : FriendlyNames.Of(words, ModuleHeader.Read(words).Bound);
        return ModulePrinter.Print(words, names, options is { Color: true });
    }

    /// <summary>The text of <see cref="ToText"/> in UTF-8, without a string in between.</summary>
    internal static ReadOnlyMemory<byte> ToUtf8Text(this Module module) => module.Disassemble().Utf8Text;

    private static Disassembly Disassemble(this Module module)
    {
        var words = module.ToWords();
        var hints = IdNames.FromHints(module, words.Length);
        return hints.Longest > 0 ? ModulePrinter.Print(words, hints, colored: false) : Disassemble(words);
    }
}
