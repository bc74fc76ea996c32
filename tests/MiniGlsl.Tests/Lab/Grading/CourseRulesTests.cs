using MiniGlsl.Compiler.Text;
using MiniGlsl.Lab.Grading;
using MiniGlsl.Tests.Spirv.Execution;

namespace MiniGlsl.Tests.Lab.Grading;

public class CourseRulesTests
{
    [Theory]
    [InlineData("OpBranch %next \n %next = OpLabel", "it has control flow: OpBranch")]
    [InlineData("OpReturn \n %dead = OpLabel", "more than one function or block")]
    [InlineData("%r = OpFunctionCall %void %main", "it has control flow: OpFunctionCall")]
    [InlineData(
        "%a = OpFNegate %float %x \n %b = OpFOrdNotEqual %bool %x %x",
        "does not allow: OpFNegate, OpFOrdNotEqual"
    )]
    public void A_breach_is_named(string body, string breach) =>
        new CourseRules(allowsIntegers: true).FindBreach(TinyModule.Of(body)).ShouldEndWith(breach);

    [Fact]
    public void Integer_instructions_are_for_shaders_with_integers()
    {
        var module = TinyModule.Of("%n = OpConvertFToS %int %x \n %m = OpSMod %int %n %i1");

        new CourseRules(allowsIntegers: true).FindBreach(module).ShouldBeNull();
        new CourseRules(allowsIntegers: false)
            .FindBreach(module)
            .ShouldContain("OpConvertFToS, OpSMod (integer ones are only for");
    }

    [Theory]
    [InlineData("{ int unused; }", true)]
    [InlineData("{ bool b = ivec2(1, 2) == ivec2(1, 2); }", true)]
    [InlineData("{ gl_FragColor[0] = rsq(4); }", true)]
    [InlineData("{ /* int 3 */ float tint2 = 1e3; gl_FragColor[ 2 ] = 1.; }", false)]
    public void Whether_a_shader_uses_integers_is_read_from_its_source(string source, bool uses) =>
        IntegerUse.In(new SourceText(source, "a.frag")).ShouldBe(uses);
}
