using System.Text;
using CsCheck;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Text;
using MiniGlsl.Tests.Spirv.Ir;
using MiniGlsl.Tests.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Text;

/// <summary>
/// Truncated and mutated input ends in a result or a <see cref="SpirvException"/>, and no word is lost.
/// </summary>
[Trait("Suite", "Fuzz")]
public class DamageTests
{
    private static readonly uint[][] Modules =
    [
        Assembler.Assemble(Sketch.Diamond),
        Assembler.Assemble(
            """
            %set = OpExtInstImport "GLSL.std.450" %file = OpString "a" OpSource GLSL 450 %file "one
            two" %half = OpTypeFloat 16 %long = OpTypeInt 64 1 %h = OpConstant %half 0.5 %l = OpConstant %long -1
            %op = OpSpecConstantOp %long IAdd %l %l %f = OpFunction %half None %t %a = OpLabel OpLine %file 2 1
            %s = OpExtInst %half %set Sin %h %x = OpLoad %long %p Aligned 8 OpSwitch %x %a 1 %a OpFunctionEnd
            """
        ),
        Samples.Words("rays.rchit"),
        Samples.Words("constants.comp"),
        Samples.Words("groups.spvasm"),
    ];

    private static readonly Gen<uint[]> DamagedModules =
        from words in AnyOf(Modules)
        from edits in Gen.Select(Gen.Int[5, words.Length - 1], Gen.Int[0, 4], Gen.UInt.Uniform).Array[1, 4]
        from length in Gen.Frequency((3, Gen.Const(words.Length)), (1, Gen.Int[5, words.Length]))
        select Damage(words, edits)[..length];

    private static readonly Gen<byte[]> DamagedTexts =
        from words in AnyOf(Modules)
        let tokens = Disassembler.Disassemble(words).ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let fragments = Gen.OneOf(AnyOf(tokens), Gen.String[Gen.Char["%=!\"\\;|-+.0189xpe\r\n\0é"], 0, 5])
        from edits in Gen.Select(Gen.Int[0, tokens.Length - 1], fragments).Array[1, 2]
        let edited = tokens.Select((token, index) => Array.Find(edits, edit => edit.Item1 == index).Item2 ?? token)
        let text = Encoding.UTF8.GetBytes(string.Join(' ', edited))
        from length in Gen.Frequency((3, Gen.Const(text.Length)), (1, Gen.Int[0, text.Length]))
        select text[..length];

    [Fact]
    public void A_damaged_module_is_refused_or_read_exactly() =>
        Fuzzing.Check(
            DamagedModules,
            1500,
            words =>
            {
                Module module = null;
                if (Record.Exception(() => module = Module.Read(words)) is { } failure)
                {
                    failure.ShouldBeOfType<SpirvException>().WordOffset.Value.ShouldBeInRange(5, words.Length);
                    return;
                }

                module.ToWords().ShouldBe(words);
                module.ToString().Count('\n').ShouldBeGreaterThanOrEqualTo(module.Instructions().Count());
                Disassembler.Disassemble(words).FaultCount.ShouldBe(0);
            },
            Show
        );

    [Fact]
    public void The_text_of_a_damaged_module_assembles_to_its_instructions() =>
        Fuzzing.Check(
            DamagedModules,
            1500,
            words =>
            {
                var text = Disassembler.Disassemble(words, new DisassemblyOptions { RawIds = true }).ToString();

                Assembler
                    .Assemble(text, new AssemblyOptions { PreserveNumericIds = true })[5..]
                    .ShouldBe(words[5..], text);
                Disassembler
                    .Disassemble(words)
                    .ToString()
                    .Any(character => char.IsControl(character) && !char.IsWhiteSpace(character))
                    .ShouldBeFalse();
            },
            Show
        );

    [Fact]
    public void Damaged_text_is_refused_at_a_place_within_it_or_assembled() =>
        Fuzzing.Check(
            DamagedTexts,
            1000,
            text =>
            {
                if (Record.Exception(() => ModuleHeader.Read(Assembler.Assemble(text))) is { } failure)
                {
                    var mistake = failure.ShouldBeOfType<AssemblyException>();
                    (mistake.Offset + mistake.Length).ShouldBeInRange(1, text.Length);
                }
            },
            Encoding.UTF8.GetString
        );

    [Fact]
    public void Whatever_spirv_as_takes_gives_the_same_words_here() =>
        Fuzzing.Check(
            DamagedTexts,
            150,
            bytes =>
            {
                var text = Encoding.UTF8.GetString(bytes);
                if (!text.Contains('\0') && !text.Contains('\r') && Khronos.CanAssemble(text))
                {
                    ShouldAssembleAsKhronosDoes(text);
                }
            },
            Encoding.UTF8.GetString
        );

    /// <summary>The grammar asks for whole pairs, although <c>spirv-as</c> takes half of one.</summary>
    [Fact]
    public void Half_a_pair_of_operands_is_refused()
    {
        const string Text = "%1 = OpPhi %2 %3 %4 %5";

        Should.Throw<AssemblyException>(() => Assembler.Assemble(Text)).Problem.ShouldContain("OpPhi needs an id");
        ShouldAssembleAsKhronosDoes(Text);
    }

    [Fact]
    public void Any_bits_of_any_number_survive_both_assemblers() =>
        Fuzzing.Check(Gen.ULong.Uniform.Array[200], 5, numbers =>
        {
            var constants = numbers.Select(
                (bits, index) =>
                    $"%h{index} = OpConstant %h !{bits & 0xFFFF} %f{index} = OpConstant %f !{(uint)bits} "
                    + $"%d{index} = OpConstant %d !{(uint)bits} !{bits >> 32} %l{index} = OpConstant %l !{(uint)bits} !{bits >> 32}\n"
            );

            Agreement.OnText(
                $"%h = OpTypeFloat 16 %f = OpTypeFloat 32 %d = OpTypeFloat 64 %l = OpTypeInt 64 1 {string.Concat(constants)}"
            );
        });

    private static Gen<T> AnyOf<T>(T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static uint[] Damage(uint[] original, (int Offset, int Kind, uint Noise)[] edits)
    {
        var words = original.ToArray();
        foreach (var (offset, kind, noise) in edits)
        {
            words[offset] = kind switch
            {
                0 => noise,
                1 => noise % 64,
                2 => words[offset] ^ (1u << (int)(noise % 32)),
                3 => (words[offset] & 0xFFFF0000) | (noise % 400),
                _ => words[noise % words.Length],
            };
        }

        return words;
    }

    private static string Show(uint[] words) => Convert.ToBase64String(SpirvBinary.ToBytes(words));

    /// <summary>Text may be refused only where <c>spirv-as</c> makes of it an instruction that ends too soon.</summary>
    private static void ShouldAssembleAsKhronosDoes(string text)
    {
        var theirs = Khronos.Assemble(text);
        try
        {
            Assembler.Assemble(text)[3..].ShouldBe(theirs[3..]);
        }
        catch (AssemblyException refusal) when (refusal.Error == AssemblyError.BadOperand)
        {
            Disassembler.Disassemble(theirs).ToString().ShouldContain("ends before its", Case.Sensitive, refusal.Message);
        }
    }
}
