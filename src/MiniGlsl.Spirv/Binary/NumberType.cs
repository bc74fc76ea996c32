namespace MiniGlsl.Spirv.Binary;

internal enum NumberKind : byte
{
    None,
    Unsigned,
    Signed,
    Float,
}

/// <summary>The type of a literal number, which decides how many words it takes and how it is written.</summary>
internal readonly record struct NumberType(NumberKind Kind, uint Width)
{
    public int WordCount => (int)Math.Max(1, (Width + 31L) / 32);

    /// <summary>The type that the words of an <c>OpTypeInt</c> or <c>OpTypeFloat</c> declare.</summary>
    public static NumberType DeclaredBy(ReadOnlySpan<uint> instruction) => ((Op)instruction[0], instruction.Length) switch
    {
        (Op.TypeInt, >= 4) => new(instruction[3] == 0 ? NumberKind.Unsigned : NumberKind.Signed, instruction[2]),
        (Op.TypeFloat, >= 3) => new(NumberKind.Float, instruction[2]),
        _ => default,
    };
}
