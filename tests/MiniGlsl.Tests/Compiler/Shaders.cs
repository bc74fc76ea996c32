using System.Text.RegularExpressions;
using MiniGlsl.Compiler;
using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Compiler;

/// <summary>
/// What the compiler's tests share: compiling, validating, and checking a diagnostic against marks in the source.
/// </summary>
internal static class Shaders
{
    public static readonly CompileOptions Classic = new() { Classic = true };

    public static IEnumerable<string> ExampleNames =>
        Directory.GetFiles(Repository.PathOf("shaders"), "*.frag").Select(Path.GetFileNameWithoutExtension).Order();

    public static string Example(string name) => File.ReadAllText(Repository.PathOf($"shaders/{name}.frag"));

    /// <summary>A whole shader around some code.</summary>
    public static string Around(string code) => $"{{ {code}\ngl_FragColor = gl_Color; }}";

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static Module Compile(string source, CompileOptions options = null)
    {
        var result = ShaderCompiler.Compile(source, options);
        result.Succeeded.ShouldBeTrue(string.Concat(result.Diagnostics));
        return result.Module;
    }

    public static string[] Codes(string source, CompileOptions options = null) =>
        [.. ShaderCompiler.Compile(source, options).Diagnostics.Select(diagnostic => diagnostic.Code)];

    public static void ShouldBeValid(this Module module, Target target = Target.Course)
    {
        string[] environment = target switch
        {
            Target.OpenGL => ["--target-env", "opengl4.5"],
            Target.Vulkan => ["--target-env", "vulkan1.0"],
            _ => [],
        };
        Khronos.Validate(module.ToWords(), environment).ShouldSucceed();
    }

    /// <summary>
    /// Requires exactly one diagnostic, on the span between <c>«</c> and <c>»</c>, whose text holds the words.
    /// </summary>
    public static void ShouldReport(string marked, string code, string words, CompileOptions options = null)
    {
        var source = Regex.Replace(marked, "[«»]", "");
        var diagnostics = ShaderCompiler.Compile(source, options).Diagnostics;
        var diagnostic = diagnostics.ShouldHaveSingleItem(string.Concat(diagnostics));

        var (start, end) = (Locate(source, marked.IndexOf('«')), Locate(source, marked.IndexOf('»') - 1));
        diagnostic.Code.ShouldBe(code, $"{diagnostic}");
        diagnostic.Span.ShouldBe(new SourceSpan(start.Line, start.Column, end.Line, end.Column), $"{diagnostic}");
        diagnostic.ToString().ShouldContain(words, Case.Sensitive, $"{diagnostic}");
    }

    private static (int Line, int Column) Locate(string source, int offset)
    {
        var lines = source[..offset].Split('\n');
        return (lines.Length, lines[^1].EnumerateRunes().Count() + 1);
    }
}
