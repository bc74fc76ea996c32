using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Spirv.Binary;

public class RoundTripTests
{
    [Theory]
    [InlineData("-g0")]
    [InlineData("-g")]
    [InlineData("-gVS")]
    public void A_module_from_glslang_is_written_as_it_was_read(string debugFlag)
    {
        var words = Khronos.CompileGlsl(
            """
            #version 450
            layout(location = 0) in vec4 color;
            layout(location = 0) out vec4 result;
            float twice(float x) { return x * 2.0; }
            void main() { switch (int(color.x)) { case 1: result = color; break; default: result = vec4(twice(sin(color.y))); } }
            """,
            "frag",
            debugFlag);

        Module.Read(words).ToWords().ShouldBe(words);
    }
}
