using System.Runtime.Intrinsics;
using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// The lanes of a constant of 32-bit floats or integers, to compute with. Spare lanes repeat the first.
/// </summary>
internal readonly record struct Numbers(Id Type, Vector128<int> Bits)
{
    /// <summary>
    /// A larger term may be there to round the others, as in <c>(x + 8388608.0) - 8388608.0</c>, and is not moved.
    /// </summary>
    private const float LargestSmall = 256;

    /// <summary>A factor within this of 1 makes nothing overflow or vanish by being applied earlier or later.</summary>
    private const float LargestModest = 65536;

    public bool IsSmall => !IsFloat || Vector128.LessThanOrEqualAll(Magnitudes, Vector128.Create(LargestSmall));

    public bool IsModest =>
        !IsFloat
        || Vector128.LessThanOrEqualAll(
            Vector128.Max(Magnitudes, Vector128<float>.One / Magnitudes),
            Vector128.Create(LargestModest)
        );

    public bool IsFinite => Vector128.LessThanAll(Magnitudes, Vector128.Create(float.PositiveInfinity));

    public bool IsPowerOfTwo => IsFloat && IsModest && (Bits << 9) == Vector128<int>.Zero;

    public bool IsPositive => Vector128.GreaterThanAll(Bits, Vector128<int>.Zero);

    public bool IsZero => IsFloat ? Floats == Vector128<float>.Zero : Bits == Vector128<int>.Zero;

    public Numbers Reciprocal => With(Vector128<float>.One / Floats);

    private bool IsFloat => Type.IsFloat();

    private Vector128<float> Floats => Bits.AsSingle();

    private Vector128<float> Magnitudes => Vector128.Abs(Floats);

    public static Numbers operator +(Numbers a, Numbers b) =>
        a.IsFloat ? a.With(a.Floats + b.Floats) : a with { Bits = a.Bits + b.Bits };

    public static Numbers operator *(Numbers a, Numbers b) =>
        a.IsFloat ? a.With(a.Floats * b.Floats) : a with { Bits = a.Bits * b.Bits };

    public static Numbers operator -(Numbers a) => a * Filled(a.Type, -1);

    public static Numbers Filled(Id type, int value) =>
        new(type, Vector128.Create(type.IsFloat() ? BitConverter.SingleToInt32Bits(value) : value));

    /// <summary>The lanes of a value, if it is a constant.</summary>
    public static Numbers? Of(Id value)
    {
        if (!value.IsConstant())
        {
            return null;
        }

        Span<int> bits = stackalloc int[Shapes.MostLanes];
        for (var index = 0; index < bits.Length; index++)
        {
            if (Lane.Of(value, index < value.Type.LaneCount() ? index : 0).Trace() is not { IsConstant: true } lane)
            {
                return null;
            }

            bits[index] = (int)lane.Source!.GetUnsignedValue();
        }

        return new Numbers(value.Type, Vector128.Create<int>(bits));
    }

    /// <summary>
    /// Reads a value as another times a constant, if it is a negation, or a product or quotient with one.
    /// </summary>
    public static (Id? Operand, Numbers Scale) ScaleOf(Id value) =>
        value switch
        {
            (Op.FNegate or Op.SNegate, var x) => (x, Filled(value.Type, -1)),
            (Op.FMul or Op.IMul, var x, var factor) when Of(factor) is { } scale => (x, scale),
            (Op.FDiv, var x, var divisor) when Of(divisor) is { IsModest: true } scale => (x, scale.Reciprocal),
            _ => default,
        };

    public bool Is(int value) => this == Filled(Type, value);

    public bool TimesIsExact(Numbers other) =>
        !IsFloat || Vector128.FusedMultiplyAdd(Floats, other.Floats, -(Floats * other.Floats)) == Vector128<float>.Zero;

    /// <summary>The scalar that every lane holds, if they all hold the same.</summary>
    public Id? OnlyValue() =>
        Bits == Vector128.Create(Bits[0]) ? (this with { Type = Type.LaneType() }).ToConstant() : null;

    public Id ToConstant()
    {
        var parts = new Operand[Type.LaneCount()];
        for (var index = 0; index < parts.Length; index++)
        {
            parts[index] = Type.Module.GetScalarConstant(Type.LaneType(), (uint)Bits[index]);
        }

        return Type.IsVector() ? Type.Module.GetGlobal(Op.ConstantComposite, Type, parts).Id : parts[0].Id!;
    }

    private Numbers With(Vector128<float> floats) => this with { Bits = floats.AsInt32() };
}
