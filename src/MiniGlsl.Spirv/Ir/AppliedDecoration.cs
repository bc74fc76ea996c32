namespace MiniGlsl.Spirv;

/// <summary>A decoration on an id or on one of its members, whichever instruction put it there.</summary>
public sealed class AppliedDecoration
{
    private readonly int _kindIndex;

    internal AppliedDecoration(Instruction instruction, uint? member, int kindIndex)
    {
        Instruction = instruction;
        Member = member;
        _kindIndex = kindIndex;
    }

    /// <summary>The instruction that states it.</summary>
    public Instruction Instruction { get; }

    /// <summary>The struct member that it is on, or null when it is on the id itself.</summary>
    public uint? Member { get; }

    /// <summary>Which decoration it is.</summary>
    public Decoration Kind => (Decoration)Instruction.LiteralAt(_kindIndex);

    /// <summary>The operands that follow the decoration.</summary>
    public ReadOnlySpan<Operand> Parameters => Instruction.Operands[(_kindIndex + 1)..];

    /// <summary>Its first parameter as a number: a location or an offset, say.</summary>
    /// <exception cref="SpirvException">It has no such parameter.</exception>
    public uint Value => Instruction.LiteralAt(_kindIndex + 1);
}
