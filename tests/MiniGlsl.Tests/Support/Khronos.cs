using System.Diagnostics;
using System.Text;
using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Tests.Support;

/// <summary>Khronos's own tools, which the tests take as the judge.</summary>
internal static class Khronos
{
    public static uint[] Assemble(string text, params string[] flags) =>
        WordsOf(Pipe("spirv-as", [.. flags, "-o", "-", "-"], Encoding.UTF8.GetBytes(text)));

    public static bool CanAssemble(string text) =>
        Pipe("spirv-as", ["-o", "-", "-"], Encoding.UTF8.GetBytes(text)).ExitCode == 0;

    public static string Disassemble(uint[] words, params string[] flags) =>
        Pipe("spirv-dis", [.. flags, "-"], SpirvBinary.ToBytes(words)).ShouldSucceed().Output;

    public static ToolResult Validate(uint[] words, params string[] flags) =>
        Pipe("spirv-val", [.. flags, "-"], SpirvBinary.ToBytes(words));

    public static uint[] Optimize(uint[] words, params string[] flags) =>
        WordsOf(Pipe("spirv-opt", [.. flags, "-o", "-", "-"], SpirvBinary.ToBytes(words)));

    /// <summary>Compiles GLSL with glslang, for Vulkan unless the flags say otherwise.</summary>
    public static uint[] CompileGlsl(string source, string stage = "frag", params string[] flags)
    {
        using var scratch = new Scratch();
        var output = scratch.PathOf("out.spv");
        string[] client = flags.Contains("-G") ? [] : ["-V"];
        var input = scratch.Write($"shader.{stage}", source);
        Tool.Run("glslangValidator", [.. client, .. flags, input, "-o", output]).ShouldSucceed();
        return SpirvBinary.ToWords(File.ReadAllBytes(output));
    }

    /// <summary>The words with the generator word cleared, which is the one that tools may differ in.</summary>
    public static uint[] WithoutGenerator(this uint[] words) => [words[0], words[1], 0, .. words[3..]];

    private static uint[] WordsOf(ToolResult result) => SpirvBinary.ToWords(result.ShouldSucceed().OutputBytes);

    private static ToolResult Pipe(string program, string[] arguments, byte[] input) =>
        Tool.Run(new ProcessStartInfo(program, arguments), input);
}
