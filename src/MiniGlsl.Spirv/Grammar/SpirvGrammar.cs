using System.Text;

namespace MiniGlsl.Spirv.Grammar;

/// <summary>Looks instructions and enumerants up in the generated tables, by value or by name.</summary>
internal static class SpirvGrammar
{
    private const int KindSize = 3;
    private const int SpellingSize = 3;

    public static OperandCategory CategoryOf(OperandKind kind) =>
        (OperandCategory)GrammarTables.Kinds[((int)kind * KindSize) + 2];

    public static InstructionClass ClassOf(Op opcode) =>
        TryFind(opcode, out var entry) ? entry.Class : InstructionClass.None;

    public static string NameOf(Op opcode) => TryFind(opcode, out var entry) ? entry.Name : $"opcode {(int)opcode}";

    /// <summary>The name of an enumerant, or its number when the grammar lacks it.</summary>
    public static string NameOf(OperandKind kind, uint value) =>
        TryFind(kind, value, out var entry) ? entry.Name : $"{value}";

    public static bool TryFind(Op opcode, out GrammarEntry entry)
    {
        if ((int)opcode >= GrammarTables.OpcodeRows.Length)
        {
            return TryFind(OperandKind.Op, (uint)opcode, out entry);
        }

        int row = GrammarTables.OpcodeRows[(int)opcode];
        entry = new GrammarEntry(row);
        return row >= 0;
    }

    public static bool TryFind(OperandKind kind, uint value, out GrammarEntry entry)
    {
        var (low, end) = (FirstRow(kind), FirstRow(kind + 1));
        while (low < end)
        {
            var middle = (low + end) / 2;
            entry = new GrammarEntry(middle);
            if (entry.Value == value)
            {
                return true;
            }

            (low, end) = entry.Value < value ? (middle + 1, end) : (low, middle);
        }

        entry = default;
        return false;
    }

    /// <summary>Finds an entry by its name or by any alias.</summary>
    public static bool TryFind(OperandKind kind, ReadOnlySpan<byte> name, out GrammarEntry entry)
    {
        var (low, end) = (FirstSpelling(kind), FirstSpelling(kind + 1));
        while (low < end)
        {
            var middle = (low + end) / 2;
            var order = Spelling(middle).SequenceCompareTo(name);
            if (order == 0)
            {
                entry = new GrammarEntry((int)GrammarTables.Spellings[(middle * SpellingSize) + 2]);
                return true;
            }

            (low, end) = order < 0 ? (middle + 1, end) : (low, middle);
        }

        entry = default;
        return false;
    }

    /// <summary>Every name and alias of a kind, in ordinal order.</summary>
    public static IEnumerable<string> NamesOf(OperandKind kind)
    {
        for (var index = FirstSpelling(kind); index < FirstSpelling(kind + 1); index++)
        {
            yield return Encoding.ASCII.GetString(Spelling(index));
        }
    }

    private static int FirstRow(OperandKind kind) => GrammarTables.Kinds[(int)kind * KindSize];

    private static int FirstSpelling(OperandKind kind) => GrammarTables.Kinds[((int)kind * KindSize) + 1];

    private static ReadOnlySpan<byte> Spelling(int index)
    {
        var spelling = GrammarTables.Spellings[(index * SpellingSize)..];
        return GrammarTables.Names.Slice((int)spelling[0], (int)spelling[1]);
    }
}
