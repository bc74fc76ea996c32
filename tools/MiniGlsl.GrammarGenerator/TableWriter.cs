namespace MiniGlsl.GrammarGenerator;

/// <summary>Writes the grammar as spans of constants, which live in the binary and cost nothing at start-up.</summary>
internal sealed class TableWriter
{
    private const int IndexedOpcodes = 512;

    /// <summary>Names newer than SPIRV-Tools 2023.1, which knows these entries by their alias alone.</summary>
    private static readonly string[] RecentNames =
    [
        "OpGroupNonUniformPartitionEXT",
        "OpControlBarrierArriveEXT",
        "OpControlBarrierWaitEXT",
        "AllowContract",
        "AllowReassoc",
        "OptNoneEXT",
        "ForceOpacityMicromap2StateKHR",
        "DerivativeGroupQuadsKHR",
        "DerivativeGroupLinearKHR",
        "PartitionedReduceEXT",
        "PartitionedInclusiveScanEXT",
        "PartitionedExclusiveScanEXT",
        "ComputeDerivativeGroupQuadsKHR",
        "ComputeDerivativeGroupLinearKHR",
        "GroupNonUniformPartitionedEXT",
        "RayTracingOpacityMicromapKHR",
        "SplitBarrierEXT",
    ];

    private readonly List<string> _kinds = [];
    private readonly List<string> _rows = [];
    private readonly List<string> _spellings = [];
    private readonly List<string> _names = [];
    private readonly List<string> _operands = [];
    private readonly Dictionary<string, int> _nameOffsets = [];
    private readonly Dictionary<string, int> _operandOffsets = [];
    private int _nameLength;
    private int _operandCount;

    public static string Write(KhronosGrammar grammar)
    {
        var writer = new TableWriter();
        foreach (var kind in grammar.Kinds)
        {
            writer.AddKind(kind);
        }

        return writer.Print(grammar);
    }

    /// <summary>Khronos dropped a few old names without keeping an alias.</summary>
    private static string[] Aliases(Entry entry) =>
        entry.Name == "LongCompositesINTEL" ? ["LongConstantCompositeINTEL"] : entry.Aliases;

    private static string PrintedName(Entry entry)
    {
        var isRecent =
            RecentNames.Contains(entry.Name)
            || entry.Name == "LongCompositesINTEL"
            || entry.Name.EndsWith("ALTERA", StringComparison.Ordinal);
        return isRecent && Aliases(entry) is [var alias, ..] ? alias : entry.Name;
    }

    private static string Lines(IEnumerable<string> lines, int indent) =>
        string.Join("\n", lines.Select(line => new string(' ', indent) + line));

    private void AddKind(Kind kind)
    {
        _kinds.Add($"{_rows.Count}, {_spellings.Count}, (ushort)OperandCategory.{kind.Category}, // {kind.Name}");
        var spellings = new SortedDictionary<string, int>(StringComparer.Ordinal);
        foreach (var entry in kind.Entries)
        {
            foreach (var name in Aliases(entry).Append(entry.Name))
            {
                spellings[name] = _rows.Count;
            }

            var operands = $"{AddOperands(entry.Operands)}, {entry.Operands.Length}";
            _rows.Add(
                $"{entry.Value}, {AddName(PrintedName(entry))}, {operands}, (uint)C.{entry.Class}, // {entry.Name}"
            );
        }

        _spellings.AddRange(
            spellings.Select(spelling => $"{AddName(spelling.Key)}, {spelling.Value}, // {spelling.Key}")
        );
    }

    private string AddName(string name)
    {
        if (_nameOffsets.TryAdd(name, _nameLength))
        {
            _names.Add(name);
            _nameLength += name.Length + 1;
        }

        return $"{_nameOffsets[name]}, {name.Length}";
    }

    private int AddOperands(string[] operands)
    {
        var line = string.Join(" ", operands.Select(operand => $"K.{operand},"));
        if (_operandOffsets.TryAdd(line, _operandCount) && operands.Length > 0)
        {
            _operands.Add(line);
            _operandCount += operands.Length;
        }

        return _operandOffsets[line];
    }

    private string Print(KhronosGrammar grammar)
    {
        var opcodes = grammar.Kinds[0].Entries;
        var classes = opcodes.Select(entry => entry.Class).Prepend("None").Distinct();
        var opcodeRows = Enumerable
            .Range(0, IndexedOpcodes)
            .Select(value => Array.FindIndex(opcodes, entry => entry.Value == value));
        return $$""""
            using C = MiniGlsl.Spirv.Grammar.InstructionClass;
            using K = MiniGlsl.Spirv.Grammar.OperandKind;

            namespace MiniGlsl.Spirv.Grammar;

            /// <summary>
            /// The instruction sets, the operand kinds, and the two quantifiers that may stand before a kind.
            /// </summary>
            internal enum OperandKind : byte
            {
            {{Lines(grammar.Kinds.Select(kind => kind.Name + ","), 4)}}
                Optional,
                Repeated,
            }

            internal enum InstructionClass : byte
            {
            {{Lines(classes.Select(name => name + ","), 4)}}
            }

            internal static class GrammarTables
            {
                /// <summary>For each kind: its first row, its first spelling and its category.</summary>
                public static ReadOnlySpan<ushort> Kinds =>
                [
            {{Lines(_kinds, 8)}}
                    {{_rows.Count}}, {{_spellings.Count}}, 0,
                ];

                /// <summary>
                /// By kind, then value: the value, the offset and length of name and operands, the class.
                /// </summary>
                public static ReadOnlySpan<uint> Rows =>
                [
            {{Lines(_rows, 8)}}
                ];

                /// <summary>The row of each low opcode, or -1.</summary>
                public static ReadOnlySpan<short> OpcodeRows =>
                [
            {{Lines(opcodeRows.Chunk(16).Select(chunk => string.Join(", ", chunk) + ","), 8)}}
                ];

                /// <summary>By kind, then name, aliases included: the name's offset and length, and its row.</summary>
                public static ReadOnlySpan<uint> Spellings =>
                [
            {{Lines(_spellings, 8)}}
                ];

                public static ReadOnlySpan<K> Operands =>
                [
            {{Lines(_operands, 8)}}
                ];

                public static ReadOnlySpan<byte> Names => """
            {{Lines(_names, 8)}}
                    """u8;
            }

            """";
    }
}
