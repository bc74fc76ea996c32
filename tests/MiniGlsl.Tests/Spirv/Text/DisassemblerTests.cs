using System.Text.RegularExpressions;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Text;
using MiniGlsl.Tests.Spirv.Ir;

namespace MiniGlsl.Tests.Spirv.Text;

public class DisassemblerTests
{
    [Fact]
    public void Friendly_names_are_those_of_spirv_dis()
    {
        var words = Khronos.Assemble(
            """
            OpName %a "my var" OpDecorate %b BuiltIn FragCoord
            %f = OpTypeFloat 32 %i = OpTypeInt 32 1 %u = OpTypeInt 64 0 %t = OpTypeBool
            %n = OpConstant %i -2 %h = OpConstant %f 0.5 %l = OpConstant %u 3 %y = OpConstantTrue %t
            %v = OpTypeVector %f 4 %m = OpTypeMatrix %v 3 %r = OpTypeArray %m %l %s = OpTypeStruct %r
            %p = OpTypePointer Input %v %a = OpVariable %p Input %b = OpVariable %p Input
            """
        );

        Instructions(Disassembler.Disassemble(words).ToString()).ShouldBe(Instructions(Khronos.Disassemble(words)));
    }

    [Theory]
    [InlineData("!0x0002fff0 !7", 0, "!0x0002fff0 !7 ; unknown opcode 65520")]
    [InlineData("OpDecorate %a !9999 !7", 0, "OpDecorate %1 !9999 !7 ; unknown Decoration 9999")]
    [InlineData("OpName %a !0x1b", 0, "OpName %1 !27 ; the string \"\uFFFD\"")]
    [InlineData(
        "!0x00020005 !7",
        1,
        "!0x00020005 !7 ; error at word 7: OpName uses id 7, beyond the header's bound of 2"
    )]
    [InlineData(
        "OpExtension !0x61616161",
        1,
        "!0x0002000a !0x61616161 ; error at word 7: OpExtension has an unended string"
    )]
    [InlineData("!0x00000011 !7", 1, "!17 !7 ; error at word 7: OpCapability has a word count of zero")]
    public void What_cannot_be_spelt_is_raw_and_the_rest_still_prints(string damage, int faults, string line)
    {
        var words = Assembler.Assemble($"OpCapability Shader {damage} %a = OpTypeVoid OpNoLine");

        var result = Disassembler.Disassemble(words, new DisassemblyOptions { RawIds = true });

        Instructions(result.ToString()).ShouldBe(["OpCapability Shader", line, "%1 = OpTypeVoid", "OpNoLine"]);
        result.FaultCount.ShouldBe(faults);
        (result.FirstFault?.WordOffset).ShouldBe(faults == 0 ? null : 7);
        Agreement.OnOurText(words);
    }

    [Theory]
    [InlineData("%t = OpTypeVoid %s = OpTypeStruct %t")]
    [InlineData("%r = OpLoad %t %p %q = OpLoad %t %p")]
    [InlineData("%t = OpTypeFloat 32")]
    [InlineData("OpCapability !9999")]
    public void An_open_ended_instruction_does_not_swallow_the_raw_line_after_it(string text) =>
        Agreement.OnOurText([.. Assembler.Assemble(text), 0x0002fff0, 7, .. Assembler.Assemble("OpNoLine")[5..]]);

    [Fact]
    public void A_file_that_ends_inside_a_word_prints_up_to_there()
    {
        var result = Disassembler.Disassemble(
            SpirvBinary.ToBytes(Assembler.Assemble("OpCapability Shader OpNop")).AsSpan(..^1)
        );

        Instructions(result.ToString()).ShouldBe(["OpCapability Shader"]);
        result.FirstFault.Message.ShouldBe("at word 7: the file is truncated: its 31 bytes are not whole words");
    }

    [Fact]
    public void Colour_adds_escapes_and_nothing_else()
    {
        var words = Assembler.Assemble(Sketch.Diamond);

        var colored = Disassembler.Disassemble(words, new DisassemblyOptions { Color = true }).ToString();

        colored.ShouldContain("\e[32m\"pick\"\e[0m");
        Regex.Replace(colored, @"\e\[\d+m", "").ShouldBe(Disassembler.Disassemble(words).ToString());
    }

    private static string[] Instructions(string text) =>
        [.. text.Split('\n').Select(line => line.Trim()).Where(line => line is not ("" or [';', ..]))];
}
