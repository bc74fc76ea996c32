using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Text;

/// <summary>Every way to write a literal, with <c>spirv-as</c> as the judge.</summary>
public class LiteralTests
{
    [Theory]
    [InlineData("OpTypeInt 8 0", "0 255 0xff 017")]
    [InlineData("OpTypeInt 8 1", "-128 127 0x80 0xff -0x7f")]
    [InlineData("OpTypeInt 16 0", "0 65535 0xFFFF")]
    [InlineData("OpTypeInt 16 1", "-32768 32767 -1 0x8000 0xffff")]
    [InlineData("OpTypeInt 32 0", "0 +1 4294967295 0XdeadBEEF 0777")]
    [InlineData("OpTypeInt 32 1", "-0 -2147483648 2147483647 0x80000000 -0x80000000")]
    [InlineData("OpTypeInt 48 1", "-1 140737488355327 0x800000000000")]
    [InlineData("OpTypeInt 64 0", "0 4294967296 18446744073709551615 0xffffffffffffffff")]
    [InlineData("OpTypeInt 64 1", "-1 -9223372036854775808 9223372036854775807 0x8000000000000000")]
    [InlineData("OpTypeFloat 16", "0 -0 1 0.1 -0.3333 65504 65519 6.1e-5 1e-7 1e-10 0x1p-24 0x1.ffcp+15 0x1.fffp+0")]
    [InlineData("OpTypeFloat 16", "0x1p+16 -0x1p+16 0x1.8p+16 0x1.004p+16 -0x1.ffcp+16")]
    [InlineData(
        "OpTypeFloat 32",
        "0 -0.0 1. .5 +2 0.1 1e10 1E-10 3.4028235e38 1.17549435e-38 16777217 1.00000005960464478"
    )]
    [InlineData("OpTypeFloat 32", "0x1p+0 0x1.8p1 -0x1.Fp-3 0x0p+0 0x0.8p+0 0x10.1p+2")]
    [InlineData("OpTypeFloat 32", "1e-45 1e-46 0x1p-149 0x1.8p-140 0x1p-150 0x1.ffffffp+0")]
    [InlineData("OpTypeFloat 32", "0x1p+128 -0x1p+128 0x1.8p+128 0x1.000002p+128 -0x1.abcdeep+128 0x1p+200")]
    [InlineData(
        "OpTypeFloat 64",
        "0.1 -1e308 2.2250738585072014e-308 9007199254740993 0x1p-1074 0x1.fffffffffffffp+1023"
    )]
    [InlineData("OpTypeFloat 64", "0x1p+1024 -0x1p+1024 0x1.8p+1024 0x1.0000000000001p+1024")]
    public void A_number_gets_the_bits_that_spirv_as_gives_it(string type, string numbers) =>
        Agreement.OnText(
            $"%t = {type}\n"
                + string.Concat(numbers.Split(' ').Select((number, index) => $"%c{index} = OpConstant %t {number}\n"))
        );

    [Theory]
    [InlineData("OpTypeInt 8 0", "256")]
    [InlineData("OpTypeInt 8 1", "128")]
    [InlineData("OpTypeInt 16 1", "-32769")]
    [InlineData("OpTypeInt 32 0", "-1")]
    [InlineData("OpTypeInt 32 1", "0x100000000")]
    [InlineData("OpTypeInt 32 1", "1.0")]
    [InlineData("OpTypeInt 32 1", "08")]
    [InlineData("OpTypeInt 64 0", "18446744073709551616")]
    [InlineData("OpTypeFloat 16", "65536")]
    [InlineData("OpTypeFloat 32", "1e39")]
    [InlineData("OpTypeFloat 32", "1.0f")]
    [InlineData("OpTypeFloat 32", "inf")]
    [InlineData("OpTypeFloat 32", "0x3f800000")]
    [InlineData("OpTypeFloat 64", "1e309")]
    public void A_number_that_spirv_as_refuses_is_refused(string type, string number)
    {
        var text = $"%type = {type}\n%c = OpConstant %type {number}";

        Khronos.CanAssemble(text).ShouldBeFalse();
        Should.Throw<AssemblyException>(() => Assembler.Assemble(text)).Error.ShouldBe(AssemblyError.BadNumber);
    }

    [Theory]
    [InlineData("8 1", "-128 %a 127 %b")]
    [InlineData("16 0", "65535 %a")]
    [InlineData("32 1", "-1 %a 0x7fffffff %b")]
    [InlineData("64 1", "-1 %a 4294967296 %b")]
    [InlineData("64 0", "")]
    public void The_cases_of_a_switch_are_as_wide_as_its_selector(string type, string cases) =>
        Agreement.OnText($"%type = OpTypeInt {type}\n%x = OpUndef %type\nOpSwitch %x %default {cases}\nOpReturn");

    [Theory]
    [InlineData("")]
    [InlineData("abc")]
    [InlineData("abcd")]
    [InlineData("""a \"quoted\" word, a \\ and a needless \escape""")]
    [InlineData("two\nlines ; and no comment\n%x = OpNop")]
    [InlineData("tab\t, é, 日本語, 🙂")]
    [InlineData("a bell \a and an escape \e[2J")]
    [InlineData(@"ends with \\")]
    public void A_string_keeps_its_bytes(string body) =>
        Agreement.OnText($"%s = OpString \"{body}\"\nOpName %s \"next\"");

    [Theory]
    [InlineData("%r = OpImageSampleExplicitLod %t %image %uv Lod|ConstOffset %lod %offset")]
    [InlineData("%r = OpImageSampleExplicitLod %t %image %uv MinLod|Grad %dx %dy %least")]
    [InlineData("%r = OpLoad %t %p Volatile|Aligned|MakePointerVisible 16 %scope")]
    [InlineData("OpCopyMemory %a %b Aligned 4 Aligned|Nontemporal 8")]
    [InlineData("OpLoopMerge %merge %continue DependencyLength|MaxIterations|Unroll 2 100")]
    [InlineData("%r = OpLoad %t %p\nAligned\n4\nOpMemberName %t\n0\n\"a\"\n%s = OpTypeStruct\n%t\n%t")]
    [InlineData("OpSelectionMerge %merge None")]
    [InlineData("OpExecutionMode %main LocalSize 8 4 1")]
    [InlineData("OpDecorate %f LinkageAttributes \"name\" Export")]
    [InlineData("OpGroupMemberDecorate %group %a 0 %b 1")]
    public void Masks_and_enumerants_bring_their_parameters(string line) => Agreement.OnText(line);

    [Theory]
    [InlineData("IAdd %a %b")]
    [InlineData("Select %a %b %c")]
    [InlineData("VectorShuffle %a %b 0 3 4294967295")]
    [InlineData("CompositeExtract %a 1 2")]
    [InlineData("CompositeInsert %a %b 1")]
    public void A_specialization_operation_takes_the_operands_of_its_opcode(string operation) =>
        Agreement.OnText($"%r = OpSpecConstantOp %t {operation}");

    [Theory]
    [InlineData("GLSL.std.450", "FClamp %a %b %c")]
    [InlineData("OpenCL.std", "vloadn %offset %p 4")]
    [InlineData("OpenCL.std", "vstore_half_r %data %offset %p RTZ")]
    [InlineData("SPV_AMD_shader_trinary_minmax", "FMid3AMD %a %b %c")]
    [InlineData("SPV_AMD_gcn_shader", "TimeAMD")]
    [InlineData("SPV_AMD_shader_ballot", "MbcntAMD %mask")]
    [InlineData("SPV_AMD_shader_explicit_vertex_parameter", "InterpolateAtVertexAMD %a %b")]
    [InlineData("NonSemantic.Shader.DebugInfo.100", "DebugSource %file")]
    [InlineData("NonSemantic.Shader.DebugInfo.100", "DebugTypeMatrix %a %b %c")]
    [InlineData("NonSemantic.DebugPrintf", "1 %format %a")]
    [InlineData("NonSemantic.Mine", "77 %a %b")]
    public void An_extended_instruction_takes_the_operands_of_its_set(string set, string instruction) =>
        Agreement.OnText($"%set = OpExtInstImport \"{set}\"\n%r = OpExtInst %t %set {instruction}");

    [Theory]
    [InlineData("!0x00020011 !1")]
    [InlineData("OpCapability !1")]
    [InlineData("%t = OpTypeInt !32 0")]
    [InlineData("%t = OpTypeFloat 32\n%c = OpConstant %t !0x7fc00001")]
    [InlineData("%t = OpTypeVoid\n!0x0006ffff %t \"a\" 7 -7 1.5")]
    public void Raw_words_go_in_as_they_are(string text) => Agreement.OnText(text);
}
