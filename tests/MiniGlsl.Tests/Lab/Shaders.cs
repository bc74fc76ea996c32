using MiniGlsl.Compiler;
using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Lab;

/// <summary>Compiles the shaders that the tests of the lab need.</summary>
internal static class Shaders
{
    public static Module Compile(string source, CompileOptions options = null)
    {
        var result = ShaderCompiler.Compile(source, options);
        return result.Module.ShouldNotBeNull(
            string.Join('\n', result.Diagnostics.Select(diagnostic => diagnostic.Message))
        );
    }

    /// <summary>
    /// Statements that find some inputs in <c>x y z w</c> and the pixel in <c>px py</c>, and give a value to
    /// <c>r</c>.
    /// </summary>
    public static Module Around(string statements) =>
        Compile(
            $$"""
            {
              float x = gl_Color[0]; float y = gl_TexCoord[1]; float z = env1[2]; float w = gl_Secondary[3];
              float px = gl_FragCoord[0]; float py = gl_FragCoord[1];
              float r;
              {{statements}}
              gl_FragColor[1] = r;
            }
            """
        );

    public static string PathOf(string example) => Repository.PathOf($"shaders/{example}.frag");

    public static string Example(string name) => File.ReadAllText(PathOf(name));
}
