using System.Text;
using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Text;

/// <summary>
/// Finds what the names in assembly stand for, under any alias, and says what a wrong one may have meant.
/// </summary>
internal sealed class NameResolver(AssemblyScanner scanner)
{
    private readonly VendorInstructions _vendors = new();

    public GrammarEntry Opcode(Token token) =>
        SpirvGrammar.TryFind(OperandKind.Op, scanner[token], out var entry)
            ? entry
            : throw Unknown(token, "an opcode", Advice.ForOpcode(scanner[token]));

    /// <summary>The value of an enumerant, or of a mask such as <c>Bias|Offset</c>.</summary>
    public uint Value(Token token, OperandKind kind)
    {
        var mask = 0u;
        while (
            SpirvGrammar.CategoryOf(kind) == OperandCategory.BitEnum
            && scanner[token].IndexOf((byte)'|') is var bar and >= 0
        )
        {
            mask |= Enumerant(token with { End = token.Start + bar }, kind);
            token = token with { Start = token.Start + bar + 1 };
        }

        return mask | Enumerant(token, kind);
    }

    /// <summary>The opcode of an extended instruction, whose operands are then expected.</summary>
    public uint ExtendedInstruction(Token token, ExtendedSet set, ExpectedOperands expected)
    {
        if (set.Table() is not { } table)
        {
            const string Help =
                "the set must be an OpExtInstImport from above; one without names takes raw words, such as !7";
            return set.TakesOnlyIds() ? VendorInstruction(token, set) : throw Unknown(token, "in any known set", Help);
        }

        if (!SpirvGrammar.TryFind(table, scanner[token], out var entry))
        {
            var help = Advice.ForExtendedInstruction(scanner[token], SpirvGrammar.NamesOf(table));
            throw Unknown(
                token,
                $"an instruction of {(set == ExtendedSet.GlslStd450 ? "GLSL.std.450" : "OpenCL.std")}",
                help
            );
        }

        expected.Reset(entry.Operands);
        return entry.Value;
    }

    /// <summary>
    /// The opcode that an <c>OpSpecConstantOp</c> names without its prefix, whose operands are then expected.
    /// </summary>
    public uint SpecConstantOperation(Token token, ExpectedOperands expected)
    {
        if (
            SpirvGrammar.TryFind(OperandKind.Op, [.. "Op"u8, .. scanner[token]], out var entry)
            && expected.TryExpectSpecConstantOperands(entry.Value)
        )
        {
            return entry.Value;
        }

        var operations = SpirvGrammar.NamesOf(OperandKind.Op).Select(name => name["Op".Length..]);
        var help = scanner[token].StartsWith("Op"u8)
            ? "leave out the 'Op'"
            : Advice.DidYouMean(scanner[token], operations);
        throw Unknown(token, "an operation of OpSpecConstantOp", help);
    }

    /// <summary>Refuses the import of a set that no assembler knows, which is most likely a slip.</summary>
    public void RequireKnownSet(Token token, string name)
    {
        if (ExtendedSets.FromName(name) == ExtendedSet.Unknown && name is not ("DebugInfo" or "OpenCL.DebugInfo.100"))
        {
            var help = Advice.DidYouMean(Encoding.UTF8.GetBytes(name), [ExtendedSets.GlslStd450Name, "OpenCL.std"]);
            throw Unknown(token, "a known extended instruction set", help);
        }
    }

    private uint Enumerant(Token token, OperandKind kind)
    {
        var name = scanner[token];
        if (SpirvGrammar.TryFind(kind, name, out var entry))
        {
            return entry.Value;
        }

        if (name.IsEmpty)
        {
            throw scanner.Error(AssemblyError.BadOperand, scanner.Previous, "a mask has no space around its '|'");
        }

        var isNumber = NumberParser.ParseUnsigned(name, out var value) == NumberStatus.Parsed;
        var help =
            isNumber && SpirvGrammar.TryFind(kind, (uint)value, out entry)
                ? $"did you mean '{entry.Name}'?"
                : Advice.ForPastedCharacter(name) ?? Advice.DidYouMean(name, SpirvGrammar.NamesOf(kind));
        throw Unknown(token, $"a known {kind}", help);
    }

    private uint VendorInstruction(Token token, ExtendedSet set)
    {
        if (
            NumberParser.ParseUnsigned(scanner[token], out var number) == NumberStatus.Parsed
            && number <= uint.MaxValue
        )
        {
            return (uint)number;
        }

        var names = _vendors.NamesOf(set);
        if (Array.IndexOf(names, Encoding.Latin1.GetString(scanner[token])) is var opcode and >= 0)
        {
            return (uint)opcode;
        }

        var help = Advice.DidYouMean(scanner[token], names.OfType<string>()) ?? "write its number";
        throw Unknown(token, "a known instruction of this set", help);
    }

    private AssemblyException Unknown(Token token, string what, string? help) =>
        scanner.Error(AssemblyError.UnknownName, token, $"{scanner.Quote(token)} is not {what}", help);
}
