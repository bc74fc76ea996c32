using System.Buffers.Binary;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Text;
using MiniGlsl.Tests.Spirv.Ir;

namespace MiniGlsl.Tests.Spirv.Binary;

public class ReaderTests
{
    private static readonly uint[] Diamond = Assembler.Assemble(Sketch.Diamond);

    [Fact]
    public void A_big_endian_file_is_the_same_module_with_the_same_strings()
    {
        var swapped = Array.ConvertAll(Diamond, BinaryPrimitives.ReverseEndianness);
        var bytes = SpirvBinary.ToBytes(swapped);

        Module.Read(bytes).ToWords().ShouldBe(Diamond);
        Module.Read(bytes).Functions.First.Id.GetName().ShouldBe("pick");
        Disassembler.Disassemble(bytes).ToString().ShouldBe(Disassembler.Disassemble(Diamond).ToString());
        Should.Throw<SpirvException>(() => Module.Read(swapped)).Message.ShouldContain("the other byte order");
    }

    [Theory]
    [InlineData(0, 0x46445025, "bad magic number 0x46445025")]
    [InlineData(1, 0x00010700, "none of SPIR-V 1.0 to 1.6")]
    [InlineData(1, 0x00010001, "none of SPIR-V 1.0 to 1.6")]
    [InlineData(3, 0, "the id bound is 0")]
    [InlineData(4, 1, "the reserved schema word is 1")]
    [InlineData(7, 0x00000011, "OpCapability has a word count of zero")]
    [InlineData(7, 0x7FFF0011, "truncated: OpCapability has 32767 words")]
    public void A_wrong_word_is_named_with_its_offset(int offset, uint word, string cause) =>
        ShouldBeRefused([.. Diamond[..offset], word, .. Diamond[(offset + 1)..]], offset, cause);

    [Theory]
    [InlineData("%a = OpTypeVector !99 4", 7, "OpTypeVector uses id 99, beyond the header's bound of 2")]
    [InlineData("%a = OpTypeVector !0 4", 7, "uses id 0")]
    [InlineData("OpExtension !0x61616161", 7, "OpExtension has an unended string")]
    [InlineData("!0x00010011", 7, "OpCapability ends before its Capability operand")]
    [InlineData("!0x00020000 !1", 7, "OpNop has more operands than it takes")]
    [InlineData("%t = OpTypeInt 64 0 %c = OpConstant %t !1", 11, "ends inside a 64-bit number")]
    [InlineData("%a = OpString \"\" %a = OpString \"\"", 10, "id 1 is defined a second time")]
    [InlineData("%a = OpLabel", 7, "OpLabel outside any function")]
    [InlineData("%f = OpFunction %t None %t %g = OpFunction %t None %t", 12, "OpFunction inside function %2")]
    [InlineData("%f = OpFunction %t None %t", 12, "truncated: function %2 has no OpFunctionEnd")]
    public void A_malformed_instruction_is_named_with_its_offset(string text, int offset, string cause) =>
        ShouldBeRefused(Assembler.Assemble($"OpCapability Shader {text}"), offset, cause);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(19, 4)]
    [InlineData(30, 7)]
    public void A_file_that_is_cut_says_where(int byteCount, int offset) =>
        Should
            .Throw<SpirvException>(() => Module.Read(SpirvBinary.ToBytes(Diamond).AsSpan(0, byteCount)))
            .Message.ShouldStartWith($"at word {offset}: the file is truncated");

    [Theory]
    [InlineData("!0x0003fff0 !77777 !0")]
    [InlineData("OpCapability !999999")]
    [InlineData("OpDecorate %a !99999 !1 !2")]
    [InlineData("%r = OpLoad %t %p !0x40000000 !5000")]
    [InlineData("%s = OpExtInstImport !0x61 %r = OpExtInst %t %s !3 !5000")]
    [InlineData("%s = OpExtInstImport \"GLSL.std.450\" %r = OpExtInst %t %s !999 !5000")]
    public void What_the_grammar_lacks_is_kept(string text)
    {
        var words = Assembler.Assemble(text);
        var module = Module.Read(words);

        module.Instructions().Last().IsOpaque.ShouldBeTrue();
        module.ToWords().ShouldBe(words);
    }

    [Fact]
    public void Instructions_that_are_out_of_place_stay_there()
    {
        var words = Assembler.Assemble($"%t = OpTypeVoid {Sketch.Diamond} OpName %t \"late\" OpCapability Int64");

        Module.Read(words).ToWords().ShouldBe(words);
    }

    [Fact]
    public void Neither_the_bound_nor_a_huge_id_drives_an_allocation()
    {
        var options = new AssemblyOptions { PreserveNumericIds = true };
        var before = GC.GetAllocatedBytesForCurrentThread();

        var words = Assembler.Assemble("%4294967294 = OpTypeVoid", options);
        Module.Read(words).ToWords().ShouldBe(words);
        Disassembler.Disassemble(words).ToString().ShouldContain("; Bound: 4294967295");

        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(1 << 20);
    }

    [Fact]
    public void More_than_256_MiB_is_refused()
    {
        var bytes = GC.AllocateUninitializedArray<byte>((256 << 20) + 4);

        Should.Throw<SpirvException>(() => Module.Read(bytes)).Message.ShouldContain("limit of 256 MiB");
        Should.Throw<SpirvException>(() => Disassembler.Disassemble(bytes)).Message.ShouldContain("limit of 256 MiB");
        Should.Throw<AssemblyException>(() => Assembler.Assemble(bytes)).Message.ShouldContain("limit of 256 MiB");
    }

    [Fact]
    public void Deep_and_cyclic_types_are_read_printed_and_written()
    {
        var chain = string.Concat(
            Enumerable.Range(1, 50_000).Select(level => $"%{level} = OpTypeRuntimeArray %{level - 1}\n")
        );
        var words = Assembler.Assemble($"%0 = OpTypeStruct %0 %50000\n{chain}");

        Module.Read(words).ToWords().ShouldBe(words);
        Assembler.Assemble(Disassembler.Disassemble(words).ToString()).ShouldBe(words);
    }

    [Fact]
    public void The_walk_covers_every_word_and_allocates_nothing()
    {
        static int WordsWalked()
        {
            var end = 0;
            foreach (var instruction in new InstructionWalker(Diamond))
            {
                end = instruction.Offset == Math.Max(end, 5) ? instruction.Offset + instruction.Words.Length : -1;
            }

            return end;
        }

        WordsWalked().ShouldBe(Diamond.Length);
        var before = GC.GetAllocatedBytesForCurrentThread();
        WordsWalked();
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }

    private static void ShouldBeRefused(uint[] words, int offset, string cause)
    {
        var failure = Should.Throw<SpirvException>(() => Module.Read(words));

        failure.Message.ShouldContain(cause);
        failure.WordOffset.ShouldBe(offset);
    }
}
