using System.Runtime.InteropServices;
using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Binary;

/// <summary>Where an operand lies among the words of its instruction, and what it is.</summary>
internal readonly record struct DecodedOperand(OperandKind Kind, int Start, int Count, NumberType Number = default);

internal enum DecodeStatus
{
    Decoded,

    /// <summary>The grammar lacks an enumerant or the extended set. The words from there on are opaque.</summary>
    UnknownOperand,

    UnknownOpcode,

    Malformed,
}

/// <summary>
/// Splits instructions into operands, as the grammar directs. Give it a module's instructions in order:
/// it remembers the types and imports that later operands depend on.
/// </summary>
internal sealed class InstructionDecoder(uint bound, int wordCount)
{
    private readonly ExpectedOperands _expected = new();
    private readonly List<DecodedOperand> _operands = [];

    /// <summary>The types and imports that the instructions so far have declared.</summary>
    public OperandContext Context { get; } = new(bound, wordCount);

    /// <summary>
    /// The operands of the last instruction, result type and result included, as far as they were understood.
    /// </summary>
    public ReadOnlySpan<DecodedOperand> Operands => CollectionsMarshal.AsSpan(_operands);

    /// <summary>Why the last instruction was unknown or malformed.</summary>
    public string Problem { get; private set; } = "";

    /// <summary>
    /// The index, in the last instruction, of the first word that <see cref="Operands"/> does not cover.
    /// </summary>
    public int Position { get; private set; }

    /// <summary>Whether the last instruction could have taken another operand.</summary>
    public bool IsOpenEnded => !_expected.IsEmpty;

    /// <summary>How far the last instruction was understood.</summary>
    public DecodeStatus Status { get; private set; }

    /// <summary>The id that the last instruction defines, given its words again.</summary>
    public uint? ResultIn(ReadOnlySpan<uint> words) =>
        Operands switch
        {
            [{ Kind: OperandKind.IdResult }, ..] => words[1],
            [_, { Kind: OperandKind.IdResult }, ..] => words[2],
            _ => null,
        };

    public DecodeStatus Decode(ReadOnlySpan<uint> words)
    {
        _operands.Clear();
        Position = 1;
        if (!SpirvGrammar.TryFind((Op)words[0], out var entry))
        {
            Problem = $"unknown opcode {(ushort)words[0]}";
            return Status = DecodeStatus.UnknownOpcode;
        }

        _expected.Reset(entry.Operands);
        var status = DecodeStatus.Decoded;
        while (status == DecodeStatus.Decoded && Position < words.Length)
        {
            status = _expected.IsEmpty
                ? Malformed(words, "has more operands than it takes")
                : DecodeOperand(_expected.Take(), words);
        }

        if (status == DecodeStatus.Decoded && !_expected.CanEnd)
        {
            status = Malformed(words, $"ends before its {_expected.Take()} operand");
        }

        if (status != DecodeStatus.Malformed)
        {
            Context.Remember(entry, words);
        }

        return Status = status;
    }

    private DecodeStatus DecodeOperand(OperandKind kind, ReadOnlySpan<uint> words)
    {
        var word = words[Position];
        switch (SpirvGrammar.CategoryOf(kind))
        {
            case OperandCategory.Id when word == 0:
                return Malformed(words, "uses id 0, and ids start at 1");
            case OperandCategory.Id when word >= bound:
                return Malformed(words, $"uses id {word}, beyond the header's bound of {bound}");
            case OperandCategory.ValueEnum or OperandCategory.BitEnum when !_expected.TryExpectParameters(kind, word):
                return Unknown($"unknown {kind} {word}");
            case OperandCategory.Literal:
                return DecodeLiteral(kind, words);
            default:
                return Add(kind, 1);
        }
    }

    private DecodeStatus DecodeLiteral(OperandKind kind, ReadOnlySpan<uint> words)
    {
        switch (kind)
        {
            case OperandKind.LiteralString:
                var count = LiteralString.WordCount(words[Position..]);
                return count == 0 ? Malformed(words, "has an unended string") : Add(kind, count);
            case OperandKind.LiteralContextDependentNumber:
                return DecodeNumber(words);
            case OperandKind.LiteralExtInstInteger:
                return DecodeExtendedOpcode(Context.SetOf(words[Position - 1]), words[Position]);
            case OperandKind.LiteralSpecConstantOpInteger
                when !_expected.TryExpectSpecConstantOperands(words[Position]):
                return Unknown($"unknown operation {words[Position]}");
            default:
                return Add(kind, 1, NumberType.Of(kind));
        }
    }

    private DecodeStatus DecodeNumber(ReadOnlySpan<uint> words)
    {
        var type = Context.NumberTypeIn(words);
        if (type.Kind == NumberKind.None)
        {
            return Unknown($"a number whose type, that of id {words[1]}, is unknown");
        }

        return type.WordCount > words.Length - Position
            ? Malformed(words, $"ends inside a {type.Width}-bit number")
            : Add(OperandKind.LiteralContextDependentNumber, type.WordCount, type);
    }

    private DecodeStatus DecodeExtendedOpcode(ExtendedSet set, uint opcode)
    {
        if (set.Table() is { } table && SpirvGrammar.TryFind(table, opcode, out var entry))
        {
            _expected.Reset(entry.Operands);
        }
        else if (!set.TakesOnlyIds())
        {
            return Unknown($"unknown extended instruction {opcode}");
        }

        return Add(OperandKind.LiteralExtInstInteger, 1);
    }

    private DecodeStatus Add(OperandKind kind, int count, NumberType number = default)
    {
        _operands.Add(new DecodedOperand(kind, Position, count, number));
        Position += count;
        return DecodeStatus.Decoded;
    }

    private DecodeStatus Unknown(string problem)
    {
        Problem = problem;
        return DecodeStatus.UnknownOperand;
    }

    private DecodeStatus Malformed(ReadOnlySpan<uint> words, string problem)
    {
        Problem = $"{SpirvGrammar.NameOf((Op)words[0])} {problem}";
        return DecodeStatus.Malformed;
    }
}
