using System.Text;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Grammar;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Text;

/// <summary>Writes each name in the grammar into an instruction that takes it.</summary>
public class GrammarTests
{
    private const string Preamble =
        "%int = OpTypeInt 32 0 %id = OpUndef %int %GlslStd450 = OpExtInstImport \"GLSL.std.450\" "
        + "%OpenClStd = OpExtInstImport \"OpenCL.std\"\n";

    /// <summary>For each instruction and enumerant, one module for each of its names.</summary>
    private static readonly string[][] Spellings =
    [
        .. from kind in Enum.GetValues<OperandKind>()
        where kind < OperandKind.IdResultType && Carrier(kind) is not null
        let carrier = Carrier(kind)
        from aliases in SpirvGrammar.NamesOf(kind).GroupBy(name => Find(kind, name).Value)
        select aliases.Select(name => Preamble + Spell(new(carrier) { [kind] = name })).ToArray(),
    ];

    [Fact]
    public void Every_alias_gives_the_same_words_and_those_survive_disassembly()
    {
        Spellings.Length.ShouldBeGreaterThan(1500);
        foreach (var texts in Spellings)
        {
            var words = Assembler.Assemble(texts[0]);
            var printed = Disassembler.Disassemble(words).ToString();

            printed.ShouldNotContain("!");
            texts.Append(printed).ShouldAllBe(text => Assembler.Assemble(text, null).SequenceEqual(words));
        }
    }

    [Fact]
    public void The_printed_alias_is_one_that_spirv_as_knows() =>
        ShouldAgree(Spellings.Where(texts => texts.Length > 1), 100);

    [Fact]
    [Trait("Suite", "Corpus")]
    public void Every_name_means_what_it_means_to_spirv_as() => ShouldAgree(Spellings, 1000);

    private static void ShouldAgree(IEnumerable<string[]> entries, int fewestKnown)
    {
        var known = entries.Select(texts => texts.FirstOrDefault(Khronos.CanAssemble)).OfType<string>().ToArray();

        known.Length.ShouldBeGreaterThan(fewestKnown);
        Assert.All(known, text =>
        {
            var words = Assembler.Assemble(text);
            Khronos.Assemble(Disassembler.Disassemble(words).ToString()).WithoutGenerator().ShouldBe(words);
        });
    }

    private static GrammarEntry Find(OperandKind kind, string name) =>
        SpirvGrammar.TryFind(kind, Encoding.ASCII.GetBytes(name), out var entry)
            ? entry
            : throw new KeyNotFoundException(name);

    /// <summary>
    /// The opcode, and perhaps the enumerant, that bring an operand of this kind. Some kinds have none.
    /// </summary>
    private static Dictionary<OperandKind, string> Carrier(OperandKind kind)
    {
        string Taking(OperandKind table) =>
            SpirvGrammar
                .NamesOf(table)
                .Where(name => Find(table, name).Operands.Contains(kind))
                .MinBy(name => Find(table, name).Value);

        return kind switch
        {
            OperandKind.Op => [],
            OperandKind.GlslStd450 or OperandKind.OpenClStd => new() { [OperandKind.Op] = "OpExtInst" },
            _ when Taking(OperandKind.Op) is { } opcode => new() { [OperandKind.Op] = opcode },
            _ when Taking(OperandKind.Decoration) is { } decoration => new()
            {
                [OperandKind.Op] = "OpDecorate",
                [OperandKind.Decoration] = decoration,
            },
            _ => null,
        };
    }

    private static string Spell(Dictionary<OperandKind, string> chosen)
    {
        var opcode = Find(OperandKind.Op, chosen[OperandKind.Op]);
        var operands = (Op)opcode.Value switch
        {
            Op.ExtInst => SpellExtended(
                chosen.ContainsKey(OperandKind.OpenClStd) ? OperandKind.OpenClStd : OperandKind.GlslStd450
            ),
            Op.ExtInstWithForwardRefsKHR => "%int %GlslStd450 Sin %id",
            Op.ExtInstImport => "\"OpenCL.std\"",
            Op.SpecConstantOp => "%int IAdd %id %id",
            _ => SpellOperands(opcode),
        };
        return $"{(opcode.HasResult ? "%result = " : "")}{chosen[OperandKind.Op]} {operands}";

        string SpellExtended(OperandKind set) => $"%int %{set} {SpellName(set)}";

        string SpellName(OperandKind kind)
        {
            var name = chosen.GetValueOrDefault(kind)
                ?? SpirvGrammar.NamesOf(kind).MinBy(each => Find(kind, each).Value);
            return $"{name} {SpellOperands(Find(kind, name))}";
        }

        string SpellOperands(GrammarEntry entry) =>
            string.Join(
                ' ',
                entry
                    .Operands.ToArray()
                    .Select(kind =>
                        kind switch
                        {
                            OperandKind.Optional or OperandKind.Repeated or OperandKind.IdResult => "",
                            OperandKind.IdResultType => "%int",
                            OperandKind.LiteralString => "\"text\"",
                            OperandKind.PairLiteralIntegerIdRef => "1 %id",
                            OperandKind.PairIdRefLiteralInteger => "%id 1",
                            OperandKind.PairIdRefIdRef => "%id %id",
                            _ => SpirvGrammar.CategoryOf(kind) switch
                            {
                                OperandCategory.Id => "%id",
                                OperandCategory.Literal => "1",
                                _ => SpellName(kind),
                            },
                        }
                    )
            );
    }
}
