using System.Text;

namespace MiniGlsl.Spirv.Grammar;

/// <summary>What the grammar says of one instruction or enumerant.</summary>
internal readonly struct GrammarEntry(int row)
{
    private const int RowSize = 6;

    public uint Value => Cell(0);

    /// <summary>The name to print, in ASCII. Of several aliases it is one that older assemblers know too.</summary>
    public ReadOnlySpan<byte> Utf8Name => GrammarTables.Names.Slice((int)Cell(1), (int)Cell(2));

    public string Name => Encoding.ASCII.GetString(Utf8Name);

    /// <summary>An instruction's operands, result type and result included, or an enumerant's parameters.</summary>
    public ReadOnlySpan<OperandKind> Operands => GrammarTables.Operands.Slice((int)Cell(3), (int)Cell(4));

    public InstructionClass Class => (InstructionClass)Cell(5);

    public bool HasResultType => Operands is [OperandKind.IdResultType, ..];

    public bool HasResult => Operands is [OperandKind.IdResult, ..] or [_, OperandKind.IdResult, ..];

    private uint Cell(int column) => GrammarTables.Rows[(row * RowSize) + column];
}
