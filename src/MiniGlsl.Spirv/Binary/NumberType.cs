using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Binary;

internal enum NumberKind : byte
{
    None,
    Unsigned,
    Signed,
    Float,

    /// <summary>A float in an encoding other than IEEE 754's, such as bfloat16.</summary>
    EncodedFloat,
}

/// <summary>The type of a literal number, which decides how many words it takes and how it is written.</summary>
internal readonly record struct NumberType(NumberKind Kind, uint Width)
{
    public static NumberType Word => new(NumberKind.Unsigned, 32);

    public int WordCount => (int)Math.Max(1, (Width + 31L) / 32);

    /// <summary>Whether assembly can spell its values as numbers.</summary>
    public bool HasNotation =>
        Kind == NumberKind.Float ? Width is 16 or 32 or 64 : IsInteger && Width is >= 1 and <= 64;

    public bool IsInteger => Kind is NumberKind.Signed or NumberKind.Unsigned;

    /// <summary>
    /// Fills the bits above its width as SPIR-V does: with the sign of a signed integer, and else with zeros.
    /// </summary>
    public ulong Extend(ulong bits)
    {
        var spare = 64 - (int)Width;
        return Kind == NumberKind.Signed ? (ulong)((long)(bits << spare) >> spare) : bits << spare >> spare;
    }

    /// <summary>The type of a literal that is one word wide whatever the context.</summary>
    public static NumberType Of(OperandKind literal) =>
        literal == OperandKind.LiteralFloat ? new(NumberKind.Float, 32) : Word;

    /// <summary>The type that the words of an <c>OpTypeInt</c> or <c>OpTypeFloat</c> declare.</summary>
    public static NumberType DeclaredBy(ReadOnlySpan<uint> instruction) =>
        ((Op)instruction[0], instruction.Length) switch
        {
            (Op.TypeInt, >= 4) => new(instruction[3] == 0 ? NumberKind.Unsigned : NumberKind.Signed, instruction[2]),
            (Op.TypeFloat, 3) => new(NumberKind.Float, instruction[2]),
            (Op.TypeFloat, > 3) => new(NumberKind.EncodedFloat, instruction[2]),
            _ => default,
        };
}
