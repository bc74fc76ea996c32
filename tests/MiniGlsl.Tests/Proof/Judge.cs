using MiniGlsl.Compiler;
using MiniGlsl.Spirv;

namespace MiniGlsl.Tests.Proof;

/// <summary>
/// The checks that the proofs share. The first line of a failure names only its kind, which the reducer keeps.
/// </summary>
internal static class Judge
{
    public static Module Compile(string source, CompileOptions options)
    {
        var result = ShaderCompiler.Compile(source, options);
        if (result.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error) is { } error)
        {
            Assert.Fail($"The compiler gives {error.Code}.\n{error}");
        }

        return result.Module;
    }

    public static Module Compile(this RandomProgram program, Target target, bool optimize = false) =>
        Compile(
            program.Source,
            new CompileOptions
            {
                Target = target,
                Classic = program.IsClassic,
                Optimize = optimize,
            }
        );

    public static uint[] CompileWithGlslang(this RandomProgram program) =>
        Khronos.CompileGlsl(GlslTwin.Of(program.Source));

    public static void ShouldBeValid(this uint[] words, Target target, string what)
    {
        var verdict = Khronos.Validate(
            words,
            target switch
            {
                Target.OpenGL => ["--target-env", "opengl4.5"],
                Target.Vulkan => ["--target-env", "vulkan1.0"],
                _ => [],
            }
        );
        Assert.True(verdict.ExitCode == 0, $"spirv-val rejects {what}.\n{verdict.Error}");
    }

    public static void ShouldInterpretRight(this RandomProgram program, uint[] words, string what) =>
        program.ShouldPredict(Interpretation.Run(words, program.Probes), $"{what} in the interpreter");

    /// <summary>Validates the module first, because a driver may crash on a bad one.</summary>
    public static void ShouldDrawRight(this RandomProgram program, uint[] words, string what)
    {
        words.ShouldBeValid(Target.Vulkan, what);
        program.ShouldPredict(Lavapipe.Draw(words, program.Probes), $"{what} on lavapipe");
    }

    private static void ShouldPredict(this RandomProgram program, DrawnPixel[] pixels, string what)
    {
        var writesDepth = program.Source.Contains("gl_FragDepth", StringComparison.Ordinal);
        foreach (var (probe, expected, actual) in program.Probes.Zip(program.Predictions, pixels))
        {
            if (!expected.Admits(actual.Color, writesDepth ? actual.Depth : null))
            {
                Assert.Fail($"The oracle disagrees with {what}.\nExpected {expected}\nbut got {actual}\nfor {probe}");
            }
        }
    }
}
