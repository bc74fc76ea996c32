using MiniGlsl.Compiler;

namespace MiniGlsl.Tests.Proof;

/// <summary>
/// Our modules, plain and optimised, give what the oracle predicts: in the interpreter and on a real driver.
/// </summary>
[Trait("Suite", "Fuzz")]
public class AgreementTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_target_is_right_in_the_interpreter(bool classic) =>
        RandomPrograms.Check(classic ? ProgramLimits.Classic : ProgramLimits.None, cases: 40, program =>
        {
            foreach (var target in Enum.GetValues<Target>())
            {
                program.ShouldInterpretRight(program.Compile(target).ToWords(), $"our {target} module");
                program.ShouldInterpretRight(
                    program.Compile(target, optimize: true).ToWords(),
                    $"our optimised {target} module"
                );
            }
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_vulkan_target_is_right_on_lavapipe(bool classic) =>
        RandomPrograms.Check(classic ? ProgramLimits.Classic : ProgramLimits.None, cases: 20, program =>
        {
            program.ShouldDrawRight(program.Compile(Target.Vulkan).ToWords(), "our module");
            program.ShouldDrawRight(program.Compile(Target.Vulkan, optimize: true).ToWords(), "our optimised module");
        });

    [Fact]
    public void Lavapipe_gets_through_integer_powers_with_unknown_exponents()
    {
        var program = RandomPrograms.FromSeed(153141982, ProgramLimits.Repetitive);

        program.ShouldDrawRight(program.Compile(Target.Vulkan).ToWords(), "our module");
        program.ShouldDrawRight(program.Compile(Target.Vulkan, optimize: true).ToWords(), "our optimised module");
    }

    [Fact]
    public void Glslang_agrees_with_us_in_both() => RandomPrograms.Check(ProgramLimits.SameInGlsl, cases: 10, program =>
        {
            var (ours, theirs) = (program.Compile(Target.Vulkan).ToWords(), program.CompileWithGlslang());
            program.AsGlslReadsIt().ShouldDrawRight(theirs, "glslang's module");
            program.ShouldDrawRight(ours, "our module");
            program.AsGlslReadsIt().ShouldInterpretRight(theirs, "glslang's module");
            program.ShouldInterpretRight(ours, "our module");
        });
}
