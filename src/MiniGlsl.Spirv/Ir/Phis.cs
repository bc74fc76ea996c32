namespace MiniGlsl.Spirv;

/// <summary>Reads and edits the (value, predecessor) pairs of an <c>OpPhi</c>.</summary>
public static class Phis
{
    /// <summary>The value that arrives from each predecessor.</summary>
    public static IReadOnlyList<(Id Value, BasicBlock From)> GetIncoming(this Instruction phi)
    {
        var incoming = new (Id, BasicBlock)[Pairs(phi).Length / 2];
        for (var index = 0; index < incoming.Length; index++)
        {
            incoming[index] = (phi.IdAt(2 * index), BasicBlock.LabelledBy(phi.IdAt((2 * index) + 1)));
        }

        return incoming;
    }

    /// <summary>Adds the value that arrives from a new predecessor.</summary>
    public static void AddIncoming(this Instruction phi, Id value, BasicBlock from) =>
        phi.Rewrite(Op.Phi, [.. Pairs(phi), value, from.Id]);

    /// <summary>Drops the value that arrives from a block, if there is one.</summary>
    public static void RemoveIncoming(this Instruction phi, BasicBlock from)
    {
        var pairs = Pairs(phi);
        var index = pairs.IndexOf(from.Id);
        if (index > 0)
        {
            phi.Rewrite(Op.Phi, [.. pairs[..(index - 1)], .. pairs[(index + 1)..]]);
        }
    }

    private static ReadOnlySpan<Operand> Pairs(Instruction phi) =>
        phi.Opcode == Op.Phi ? phi.Operands : throw new ArgumentException("The instruction is no OpPhi.", nameof(phi));
}
