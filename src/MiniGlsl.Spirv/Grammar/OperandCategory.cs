namespace MiniGlsl.Spirv.Grammar;

/// <summary>How an <see cref="OperandKind"/> is encoded.</summary>
internal enum OperandCategory
{
    InstructionSet,
    BitEnum,
    ValueEnum,
    Id,
    Literal,
    Composite,
}
