namespace MiniGlsl.Spirv.Reflection;

/// <summary>A member of a struct or a block, and where it lies.</summary>
public sealed class StructMember
{
    internal StructMember(int index, ShaderType type, DecorationSet decorations)
    {
        Index = index;
        Type = type;
        Name = decorations.Name ?? $"_m{index}";
        Location = decorations.Location;
        Offset = decorations.Offset;
        MatrixStride = decorations.MatrixStride;
        IsRowMajor = decorations.Has(Decoration.RowMajor);
        Qualifiers = decorations.Qualifiers;
        Size = type is { ElementType: null, Columns: > 1 }
            ? Layout.SizeOfArray(IsRowMajor ? type.VectorSize : type.Columns, MatrixStride)
            : type.Size;
    }

    /// <summary>Its place among the members, from 0.</summary>
    public int Index { get; }

    /// <summary>Its name, or <c>_m</c> and its index when it has none.</summary>
    public string Name { get; }

    /// <summary>Its type.</summary>
    public ShaderType Type { get; }

    /// <summary>Its location, in a block of inputs or outputs.</summary>
    public uint? Location { get; }

    /// <summary>The bytes from the start of the struct to it.</summary>
    public uint? Offset { get; }

    /// <summary>Its declared size in bytes, without the padding after it. Null when it has no layout.</summary>
    public ulong? Size { get; }

    /// <summary>The bytes from one column of a matrix to the next, or from one row when <see cref="IsRowMajor"/>.</summary>
    public uint? MatrixStride { get; }

    /// <summary>Whether its matrices are stored row by row.</summary>
    public bool IsRowMajor { get; }

    /// <summary>Its own qualifiers, without those of the block's variable.</summary>
    public MemoryQualifiers Qualifiers { get; }
}
