namespace MiniGlsl.Tests.Driver;

/// <summary>Inputs that are valid but unusual, for the commands that take any module.</summary>
public sealed class UnusualModuleTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void Debug_instructions_may_follow_a_terminator()
    {
        _shell.Write(
            "a.frag",
            """
            #version 450
            layout(location = 0) in vec4 a;
            layout(location = 0) out vec4 o;
            void main() { o = a; }
            """
        );
        _shell.Output("glslangValidator -V -gV a.frag -o a.spv && spirv-opt -O a.spv -o b.spv");
        _shell.Output("spirv-dis b.spv").ShouldMatch(@"OpReturn\n.*OpExtInst");

        var result = _shell.Output("miniglsl opt b.spv -O c.spv && spirv-val c.spv && miniglsl run c.spv --json");

        result.ShouldBe("{\"gl_FragColor\":[0.9,0.8,0.3,1]}\n");
    }

    [Theory]
    [InlineData("float k = 0.3; if (x > 0.5) { if (k * 2.5 >= 0.75) x = 1.0; }", "so a wrong module may pass")]
    [InlineData("float k = 82.0; if (k / 41.0 >= 2.0) x = 1.0 - x;", "an exact quotient or power")]
    public void A_shader_that_grades_poorly_gets_a_warning(string code, string words)
    {
        _shell.Write("a.frag", $"{{ float x = gl_Color[0]; {code} gl_FragColor[0] = x; }}");

        var result = _shell.Run("miniglsl a.frag -O a.spv && miniglsl grade a.frag a.spv").ShouldSucceed();

        result.Error.ShouldStartWith("miniglsl: warning: a.frag: ");
        result.Error.ShouldContain(words);
    }
}
