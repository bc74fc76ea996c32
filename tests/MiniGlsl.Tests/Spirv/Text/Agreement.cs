using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Text;

/// <summary>
/// Holds the assembler and the disassembler against Khronos's: the same words, though not the same text.
/// </summary>
internal static class Agreement
{
    private static readonly DisassemblyOptions RawIds = new() { RawIds = true };
    private static readonly AssemblyOptions PreserveIds = new() { PreserveNumericIds = true };

    /// <summary>Both assemblers give the same words, and both read our disassembly of those back.</summary>
    public static void OnText(string text)
    {
        var words = Khronos.Assemble(text).WithoutGenerator();

        Assembler.Assemble(text).ShouldBe(words);
        OnOurText(words);
    }

    /// <summary>
    /// The binary round trip is exact, and each disassembler's text means the same to each assembler.
    /// </summary>
    public static void OnModule(uint[] words)
    {
        Module.Read(words).ToWords().ShouldBe(words);
        OnOurText(words);

        var theirText = Khronos.Disassemble(words);
        var renumbered = TheirWords(theirText, words);
        Assembler.Assemble(theirText).ShouldBe(renumbered);

        var ourText = Disassembler.Disassemble(words).ToString();
        Assembler.Assemble(ourText).ShouldBe(renumbered);
        TheirWords(ourText, words).ShouldBe(renumbered);
    }

    /// <summary>Both assemblers turn our text with raw ids into the very instructions that it was made from.</summary>
    public static void OnOurText(uint[] words)
    {
        var text = Disassembler.Disassemble(words, RawIds).ToString();
        var theirs = TheirWords(text, words, "--preserve-numeric-ids");

        theirs[ModuleHeader.WordCount..].ShouldBe(words[ModuleHeader.WordCount..], text);
        Assembler.Assemble(text, PreserveIds).ShouldBe(theirs, text);
    }

    private static uint[] TheirWords(string text, uint[] original, params string[] flags) =>
        Khronos
            .Assemble(text, ["--target-env", $"spv{ModuleHeader.Read(original).Version}", .. flags])
            .WithoutGenerator();
}
