namespace MiniGlsl.Spirv;

/// <summary>
/// Gets or creates constants, and reads them. A specialization constant is none here: its value may change.
/// </summary>
public static class Constants
{
    /// <summary>A Boolean constant. It fills a vector.</summary>
    public static Id GetConstant(this Module module, Id type, bool value) =>
        Fill(module, type, scalar =>
            scalar.Opcode == Op.TypeBool ? (value ? 1ul : 0ul) : throw Mismatch(type, "a Boolean")
        );

    /// <summary>
    /// An integer constant, cut to the type's width, or a whole float. It fills a vector or a matrix.
    /// </summary>
    public static Id GetConstant(this Module module, Id type, long value) =>
        Fill(module, type, scalar => scalar.Opcode switch
            {
                Op.TypeInt => (ulong)value,
                Op.TypeFloat => FloatBits(value, FloatWidth(scalar.Id)),
                _ => throw Mismatch(type, "a number"),
            });

    /// <summary>A floating-point constant, rounded to the type's width. It fills a vector or a matrix.</summary>
    public static Id GetConstant(this Module module, Id type, double value) =>
        Fill(module, type, scalar =>
            scalar.Opcode == Op.TypeFloat ? FloatBits(value, FloatWidth(scalar.Id)) : throw Mismatch(type, "a float")
        );

    /// <summary>Whether it is a constant whose value the module fixes.</summary>
    public static bool IsConstant(this Id id) =>
        id.Opcode is Op.Constant or Op.ConstantTrue or Op.ConstantFalse or Op.ConstantComposite or Op.ConstantNull;

    /// <summary>The bits of a scalar constant, as an unsigned number. True is 1.</summary>
    /// <exception cref="InvalidOperationException">It is no scalar constant.</exception>
    public static ulong GetUnsignedValue(this Id id) =>
        id.Opcode switch
        {
            Op.ConstantTrue => 1,
            Op.ConstantFalse => 0,
            Op.ConstantNull when id.Type.Opcode is Op.TypeBool or Op.TypeInt or Op.TypeFloat => 0,
            Op.Constant => LiteralBits(id.Definition),
            _ => throw new InvalidOperationException($"Id {id} is no scalar constant."),
        };

    /// <summary>The bits of a scalar constant, as a two's complement number of its type's width.</summary>
    /// <exception cref="InvalidOperationException">It is no scalar constant.</exception>
    public static long GetSignedValue(this Id id) =>
        id.Opcode == Op.Constant ? SignExtend(id.GetUnsignedValue(), Width(id.Type)) : (long)id.GetUnsignedValue();

    /// <summary>The value of a floating-point constant.</summary>
    /// <exception cref="InvalidOperationException">It is no scalar floating-point constant.</exception>
    public static double GetFloatValue(this Id id) =>
        id.Type.Opcode == Op.TypeFloat
            ? FloatFromBits(id.GetUnsignedValue(), FloatWidth(id.Type))
            : throw new InvalidOperationException($"Id {id} is no floating-point constant.");

    /// <summary>
    /// Whether it is a scalar, vector or matrix constant whose every component equals a value. True is 1.
    /// </summary>
    public static bool HasValue(this Id id, double value) =>
        HasValue(id, value, double.IsInteger(value) ? (Int128)value : null, levels: 2);

    /// <summary>The same for a whole number, which a <see cref="double"/> may be too coarse for.</summary>
    public static bool HasValue(this Id id, long value) => HasValue(id, value, value, levels: 2);

    /// <summary>The constant of a scalar type that has these bits.</summary>
    internal static Id GetScalarConstant(this Module module, Id type, ulong bits)
    {
        if (type.Opcode == Op.TypeBool)
        {
            return module.GetGlobal(bits == 0 ? Op.ConstantFalse : Op.ConstantTrue, type).Id;
        }

        // SPIR-V fills a narrow number's word with its sign if its type is signed, and else with zeros.
        var width = Width(type);
        bits = IsSigned(type) ? (ulong)SignExtend(bits, width) : Truncate(bits, width);
        return width > 32
            ? module.GetGlobal(Op.Constant, type, (uint)bits, (uint)(bits >> 32)).Id
            : module.GetGlobal(Op.Constant, type, (uint)bits).Id;
    }

    /// <summary>The literal of an <c>OpConstant</c> or <c>OpSpecConstant</c>, cut to its type's width.</summary>
    internal static ulong LiteralBits(Instruction constant)
    {
        var high = constant.Operands.Length > 1 ? (ulong)constant.LiteralAt(1) << 32 : 0;
        return Truncate(high | constant.LiteralAt(0), Width(constant.Id.Type));
    }

    internal static double FloatFromBits(ulong bits, uint width) =>
        width switch
        {
            16 => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            32 => BitConverter.UInt32BitsToSingle((uint)bits),
            64 => BitConverter.UInt64BitsToDouble(bits),
            _ => throw UnknownFloat(width),
        };

    private static ulong FloatBits(double value, uint width) =>
        width switch
        {
            16 => BitConverter.HalfToUInt16Bits((Half)value),
            32 => BitConverter.SingleToUInt32Bits((float)value),
            64 => BitConverter.DoubleToUInt64Bits(value),
            _ => throw UnknownFloat(width),
        };

    private static bool HasValue(Id id, double real, Int128? whole, int levels) =>
        id.Opcode switch
        {
            Op.ConstantTrue => whole == 1,
            Op.ConstantFalse or Op.ConstantNull => whole == 0,
            Op.Constant when id.Type.Opcode == Op.TypeFloat => IsIeeeFloat(id.Type) && id.GetFloatValue() == real,
            Op.Constant => IsSigned(id.Type) ? whole == id.GetSignedValue() : whole == id.GetUnsignedValue(),
            Op.ConstantComposite when levels > 0 => AllHaveValue(id.Definition.Operands, real, whole, levels - 1),
            _ => false,
        };

    private static bool AllHaveValue(ReadOnlySpan<Operand> parts, double real, Int128? whole, int levels)
    {
        foreach (var part in parts)
        {
            if (part.Id is not { } inner || !HasValue(inner, real, whole, levels))
            {
                return false;
            }
        }

        return true;
    }

    private static Id Fill(Module module, Id type, Func<Instruction, ulong> bitsFor, int levels = 2)
    {
        const uint MostComponents = 16;
        if (type.Opcode is not (Op.TypeVector or Op.TypeMatrix))
        {
            return module.GetScalarConstant(type, bitsFor(type.Definition));
        }

        var count = type.Definition.LiteralAt(1);
        if (levels == 0 || count > MostComponents)
        {
            throw new SpirvException($"type {type} is no valid vector or matrix");
        }

        var parts = new Operand[count];
        Array.Fill(parts, Fill(module, type.Definition.IdAt(0), bitsFor, levels - 1));
        return module.GetGlobal(Op.ConstantComposite, type, parts).Id;
    }

    private static uint Width(Id type) => Math.Clamp(type.Definition.LiteralAt(0), 1, 64);

    // A second operand names another encoding, such as bfloat16.
    private static bool IsIeeeFloat(Id type) => type.Definition.Operands is [{ Word: 16 or 32 or 64 }];

    private static uint FloatWidth(Id type) =>
        IsIeeeFloat(type)
            ? Width(type)
            : throw new SpirvException($"type {type} is no IEEE 754 float of 16, 32 or 64 bits");

    private static bool IsSigned(Id type) => type.Opcode == Op.TypeInt && type.Definition.LiteralAt(1) != 0;

    internal static ulong Truncate(ulong bits, uint width) => bits & (ulong.MaxValue >> (int)(64 - width));

    internal static long SignExtend(ulong bits, uint width) => (long)(bits << (int)(64 - width)) >> (int)(64 - width);

    private static SpirvException UnknownFloat(uint width) => new($"{width}-bit floats are not supported");

    private static ArgumentException Mismatch(Id type, string value) =>
        new($"Type {type} cannot hold {value}.", nameof(type));
}
