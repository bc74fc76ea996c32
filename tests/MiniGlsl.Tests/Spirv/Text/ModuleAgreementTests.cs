using MiniGlsl.Tests.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Text;

public class ModuleAgreementTests
{
    private const string Busy = """
        #version 450
        #extension GL_EXT_shader_explicit_arithmetic_types : require
        #extension GL_EXT_debug_printf : require
        #extension GL_EXT_control_flow_attributes : require
        layout(constant_id = 1) const int Count = 3; // "quoted" \ text
        layout(binding = 0) uniform sampler2D image;
        layout(location = 0) in vec4 color;
        layout(location = 0) out vec4 result;
        float twice(float x) { return x * 2.0; }
        void main()
        {
            [[dependency_length(2)]]
            for (int i = 0; i < Count * 2; i++) { result += textureOffset(image, color.xy, ivec2(1), 0.1); }
            switch (int(color.x)) { case -1: result.x = float(0.1hf * float16_t(color.y)); break; default: discard; }
            result.y = twice(sin(color.y)) + float(double(color.z) * 1e-300lf) + float(int64_t(color.w) + -5000000000l) + 1e-40;
            debugPrintfEXT("x = %f\n", result.x);
        }
        """;

    [Theory]
    [MemberData(nameof(SpirvCrossTests.EverySample), MemberType = typeof(SpirvCrossTests))]
    public void Every_kind_of_shader_means_the_same_to_Khronos(string sample) =>
        Agreement.OnModule(Samples.Words(sample));

    [Theory]
    [InlineData("-g0")]
    [InlineData("-g")]
    [InlineData("-gVS")]
    public void Wide_numbers_and_debug_information_mean_the_same_to_Khronos(string flag) =>
        Agreement.OnModule(Khronos.CompileGlsl(Busy, "frag", "--target-env", "vulkan1.1", flag));

    [Fact]
    [Trait("Suite", "Corpus")]
    public void Every_module_of_the_corpus_means_the_same_to_Khronos() =>
        Corpus.CheckEach((_, words) => Agreement.OnModule(words));
}
