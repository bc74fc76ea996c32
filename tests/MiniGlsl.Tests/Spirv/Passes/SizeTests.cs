using MiniGlsl.Compiler;
using MiniGlsl.Spirv;
using MiniGlsl.Tests.Proof;
using Xunit.Abstractions;

namespace MiniGlsl.Tests.Spirv.Passes;

/// <summary>
/// Compares the size of our function bodies with what glslang and <c>spirv-opt -O</c> make of the same shaders.
/// </summary>
public class SizeTests(ITestOutputHelper output)
{
    private const string Lighting = "tests/MiniGlsl.Tests/Spirv/Passes/Shaders";

    public static TheoryData<string> WrittenShaders => [.. ShadersIn(Lighting).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(WrittenShaders))]
    public void A_lighting_or_pattern_shader_keeps_its_results_in_fewer_instructions_than_spirv_opt_leaves(string name)
    {
        var module = Compile(File.ReadAllText(Repository.PathOf($"{Lighting}/{name}")), Target.Vulkan, optimize: false);
        var theirs = SizeAfterSpirvOpt(module.ToWords());

        module.Proven().BodySize().ShouldBeLessThan(theirs);
    }

    [Fact]
    [Trait("Suite", "Corpus")]
    public void Our_bodies_are_at_most_three_quarters_of_those_of_glslang_and_spirv_opt()
    {
        const ProgramLimits Limits = ProgramLimits.LoopFree | ProgramLimits.SameInGlsl;

        // GLSL reads ^ as another operator.
        var examples = ShadersIn("shaders").Select(File.ReadAllText).Where(text => !text.Contains("while")
            && !text.Contains('^'));
        output.WriteLine($"{"",-20}{"glslang+opt",12}{"plain+opt",12}{"vulkan",16}{"course",16}");
        Compare("shaders/", examples);
        Compare("lighting, patterns", ShadersIn(Lighting).Select(File.ReadAllText));
        Compare("100 random programs", Enumerable.Range(0, 100).Select(seed => RandomPrograms.FromSeed(seed, Limits).Source));
    }

    private static IEnumerable<string> ShadersIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.frag").Order();

    private static Module Compile(string source, Target target, bool optimize) =>
        Judge.Compile(source, new CompileOptions { Target = target, Optimize = optimize });

    private static int SizeAfterSpirvOpt(uint[] words) => Module.Read(Khronos.Optimize(words, "-O")).BodySize();

    private void Compare(string title, IEnumerable<string> sources)
    {
        var (glslang, plain, vulkan, course) = (0, 0, 0, 0);
        foreach (var source in sources)
        {
            glslang += SizeAfterSpirvOpt(Khronos.CompileGlsl(GlslTwin.Of(source)));
            plain += SizeAfterSpirvOpt(Compile(source, Target.Vulkan, optimize: false).ToWords());
            vulkan += Compile(source, Target.Vulkan, optimize: true).BodySize();
            course += Compile(source, Target.Course, optimize: true).BodySize();
        }

        output.WriteLine($"{title,-20}{glslang,12}{plain,12}{Share(vulkan),16}{Share(course),16}");
        ((double)vulkan / glslang).ShouldBeLessThanOrEqualTo(0.75, title);
        vulkan.ShouldBeLessThan(plain, title);

        string Share(int ours) => $"{ours} = {(double)ours / glslang:F3}";
    }
}
