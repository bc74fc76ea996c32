using MiniGlsl.Compiler;
using MiniGlsl.Spirv;
using MiniGlsl.Tests.Proof;

namespace MiniGlsl.Tests.Spirv.Passes;

/// <summary>
/// The instructions in the function bodies of some shaders, for Vulkan. The benchmark prints these too.
/// </summary>
/// <param name="Ours">With <c>--optimize</c>.</param>
/// <param name="Glslang">From glslang and then <c>spirv-opt -O</c>.</param>
/// <param name="OursBySpirvOpt">From our plain output and then <c>spirv-opt -O</c>.</param>
internal sealed record BodySizes(int Ours, int Glslang, int OursBySpirvOpt)
{
    public const string WrittenShaders = "tests/MiniGlsl.Tests/Spirv/Passes/Shaders";

    /// <summary>Sets of shaders without loops, which GLSL reads as we do.</summary>
    public static (string Title, IEnumerable<string> Sources)[] Sets =>
        [
            ("`shaders/` without loops", SourcesIn("shaders").Where(text => !text.Contains("while"))),
            ("8 lighting and pattern shaders", SourcesIn(WrittenShaders)),
            ("100 random programs", Enumerable.Range(0, 100).Select(RandomSource)),
        ];

    public static BodySizes Of(IEnumerable<string> sources)
    {
        var (ours, glslang, oursBySpirvOpt) = (0, 0, 0);
        foreach (var source in sources)
        {
            ours += Compile(source, optimize: true).BodySize();
            glslang += AfterSpirvOpt(Khronos.CompileGlsl(GlslTwin.Of(source)));
            oursBySpirvOpt += AfterSpirvOpt(Compile(source, optimize: false).ToWords());
        }

        return new BodySizes(ours, glslang, oursBySpirvOpt);
    }

    public static Module Compile(string source, bool optimize) =>
        Judge.Compile(source, new CompileOptions { Target = Target.Vulkan, Optimize = optimize });

    public static int AfterSpirvOpt(uint[] words) => Module.Read(Khronos.Optimize(words, "-O")).BodySize();

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.frag").Select(File.ReadAllText);

    private static string RandomSource(int seed) =>
        RandomPrograms.FromSeed(seed, ProgramLimits.LoopFree | ProgramLimits.SameInGlsl).Source;
}
