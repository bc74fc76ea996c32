using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Reflection;

public class SpirvCrossTests
{
    public static TheoryData<string> EverySample =>
        [
            "kinds.frag",
            "kinds.frag --target-env vulkan1.3",
            "opengl.frag -G",
            "layout.comp",
            "layout.comp --target-env vulkan1.3",
            "constants.comp",
            "constants.comp --target-env vulkan1.3",
            "references.comp",
            "rays.rchit",
            "triangle.mesh",
            "buffers.hlsl",
            "buffers.hlsl -fhlsl_functionality1",
            "active.frag",
            "groups.spvasm",
            "entries.spvasm",
            "entries.spvasm --target-env spv1.4",
            "pointers.spvasm",
            "oddities.spvasm",
            "varyings.tesc",
            "textures.hlsl",
        ];

    [Theory]
    [MemberData(nameof(EverySample))]
    public void The_report_has_every_field_of_spirv_cross(string sample) => Check(Samples.Words(sample));

    [Theory]
    [MemberData(nameof(EverySample))]
    public void The_report_of_a_stripped_module_has_them_too(string sample)
    {
        var module = Module.Read(Samples.Words(sample));
        foreach (var debug in module.Names.Concat(module.Sources))
        {
            debug.Destroy();
        }

        Check(module.ToWords());
    }

    [Fact]
    public void Every_image_format_has_the_name_that_spirv_cross_gives_it()
    {
        var images = Enum.GetValues<ImageFormat>()
            .Select(format =>
                $"""
                    %{format} = OpTypeImage %float 2D 0 0 0 2 {format}
                    %to{format} = OpTypePointer UniformConstant %{format}
                    %image{format} = OpVariable %to{format} UniformConstant

                    """
            );

        Check(Samples.Assemble(Samples.Text("groups.spvasm").Replace("%vec3 =", $"{string.Concat(images)}%vec3 =")));
    }

    [Fact]
    [Trait("Suite", "Corpus")]
    public void The_report_of_every_module_in_the_corpus_has_them() =>
        Corpus.CheckEach(
            (_, words) =>
            {
                Check(words);
                var module = new ModuleReflection(Module.Read(words));
                module.EntryPoints[0].ActiveResources.ShouldBeSubsetOf(module.EntryPoints[0].Resources);
                module.ToTable(activeOnly: true).ShouldStartWith("Entry points\n");
            }
        );

    private static void Check(uint[] words)
    {
        var report = new ModuleReflection(Module.Read(words)).ToJson();

        report.ShouldAgreeWithSpirvCross(words);
        new ModuleReflection(ModuleReader.ReadDeclarations(words)).ToJson().ShouldBe(report);
    }
}
