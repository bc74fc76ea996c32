using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Text;

public class AssemblerTests
{
    private const string Imports =
        "%glsl = OpExtInstImport \"GLSL.std.450\"\n%int = OpTypeInt 32 1\n%float = OpTypeFloat 32\n";

    /// <summary>The brackets mark where the error must point.</summary>
    [Theory]
    [InlineData("%r = OpExtInst %t %glsl [Dot] %a %b", "not an instruction of GLSL.std.450; did you mean 'OpDot'?")]
    [InlineData("%r = OpExtInst %t %glsl [Normalise] %a", "did you mean 'Normalize'?")]
    [InlineData("%r = OpExtInst %t %int [Sin] %a", "must be an OpExtInstImport")]
    [InlineData("%r = [OpSin] %t %a", "Sin is in GLSL.std.450")]
    [InlineData("%r = [OpLaod] %t %p", "'OpLaod' is not an opcode; did you mean 'OpLoad'?")]
    [InlineData("[Return]", "did you mean 'OpReturn'?")]
    [InlineData("OpCapability [shader]", "did you mean 'Shader'?")]
    [InlineData("OpCapability [1]", "did you mean 'Shader'?")]
    [InlineData("%r = OpLoad %t %p Volatile|[Alined] 4", "did you mean 'Aligned'?")]
    [InlineData("%r = OpLoad %t %p [Volatile|] Aligned 4", "no space around its '|'")]
    [InlineData("%s = OpExtInstImport [\"GLSL.std.460\"]", "did you mean 'GLSL.std.450'?")]
    [InlineData("%r = OpSpecConstantOp %int [OpIAdd] %a %b", "leave out the 'Op'")]
    [InlineData("[OpLoad] %t %p", "OpLoad needs a result id")]
    [InlineData("[%r] = OpStore %p %a", "OpStore has no result")]
    [InlineData("%r [=]", "an opcode must follow '='")]
    [InlineData("[%r=OpTypeVoid]", "a space on each side of '='")]
    [InlineData("[//] note", "a comment starts with ';'")]
    [InlineData("%r = OpIAdd %int [%a]\nOpReturn", "OpIAdd needs an id after this")]
    [InlineData("%r = OpIAdd %int %a [1]", "a number needs an OpConstant")]
    [InlineData("%r = OpIAdd %int [%a,] %b", "separated by spaces alone")]
    [InlineData("OpReturn [%a]", "one operand too many for OpReturn")]
    [InlineData("[%int] = OpTypeBool", "already names a type")]
    [InlineData("OpName %a [main]", "a string stands between double quotes")]
    [InlineData("OpName %a [\"main]\nOpReturn", "does not end with a closing quote")]
    [InlineData("OpName %a [\"a\0b\"]", "cannot hold a zero byte")]
    [InlineData("OpName %a \"é\" OpName %a [“main”]", "U+201C; type '\"' instead")]
    [InlineData("%c = OpConstant %int [−1]", "U+2212; type '-' instead")]
    [InlineData("%c = OpConstant %int [2147483648]", "does not fit in a signed 32-bit integer")]
    [InlineData("%c = OpConstant %float [NaN]", "a NaN is written 0x1.8p+128")]
    [InlineData("%c = OpConstant %later [1]", "must be an OpTypeInt or an OpTypeFloat that is declared above")]
    [InlineData("OpSwitch %later %default [1] %a", "the selector of OpSwitch")]
    [InlineData("OpMemoryModel !0 [GLSL450]", "only numbers, strings and ids may follow a raw word")]
    [InlineData("[\e]", "found '\uFFFD'")]
    public void A_mistake_is_pointed_at_and_explained(string marked, string message)
    {
        var (start, end) = (marked.IndexOf('['), marked.IndexOf(']'));
        var text = Imports + marked.Remove(end, 1).Remove(start, 1);

        var failure = Should.Throw<AssemblyException>(() => Assembler.Assemble(text));

        failure.Message.ShouldContain(message, Case.Sensitive);
        (failure.Line, failure.Offset, failure.Length).ShouldBe((4, Imports.Length + start, end - start - 1));
    }

    [Fact]
    public void An_instruction_may_have_65535_words_and_no_more()
    {
        static string Struct(int members) => "%s = OpTypeStruct" + string.Concat(Enumerable.Repeat(" %t", members));

        Assembler.Assemble(Struct(65533)).Length.ShouldBe(5 + 65535);
        Should.Throw<AssemblyException>(() => Assembler.Assemble(Struct(65534))).Error.ShouldBe(AssemblyError.TooLarge);
    }

    [Theory]
    [InlineData("OpNop", null, 6)]
    [InlineData("; SPIR-V\r\n;Version:  1.3\r\nOpNop", null, 3)]
    [InlineData("; Version: 1.3\nOpNop", 0, 0)]
    [InlineData("OpNop\n; Version: 1.3", null, 6)]
    [InlineData("; Version: 2.0 of my shader\nOpNop", null, 6)]
    public void The_version_comes_from_the_option_or_else_the_header(string text, int? option, int minor)
    {
        var options = new AssemblyOptions { Version = option is null ? null : new SpirvVersion(1, (byte)option) };

        ModuleHeader.Read(Assembler.Assemble(text, options)).Version.ShouldBe(new SpirvVersion(1, (byte)minor));
    }

    [Fact]
    public void Names_take_the_numbers_that_preserved_ids_leave_free()
    {
        const string Text =
            "%void = OpTypeVoid %1 = OpTypeBool %f = OpTypeFunction %void %3 %0x10 %1st %3 = OpTypeSampler";

        Assembler
            .Assemble(Text, new AssemblyOptions { PreserveNumericIds = true })
            .ShouldBe(Khronos.Assemble(Text, "--preserve-numeric-ids").WithoutGenerator());
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData(" ", "\t\f")]
    [InlineData(" ", "\u00A0")]
    [InlineData(" ", "\u200B ")]
    [InlineData(";note", "\uFEFF; né")]
    [InlineData("OpNop", "OpNop\u001A")]
    public void Any_line_end_or_blank_gives_the_same_words(string plain, string other)
    {
        const string Text = ";note\n%s = OpString \"two\nlines\"\nOpName %s \"s\";comment\nOpNop";

        Assembler.Assemble(Text.Replace(plain, other, StringComparison.Ordinal)).ShouldBe(Assembler.Assemble(Text));
    }
}
