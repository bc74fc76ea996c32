using System.Numerics;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;
using static System.Numerics.Vector;

namespace MiniGlsl.Lab.Comparison;

/// <summary>
/// Says how far another correct compiler's result of a step may lie from ours, as the magnitude that its rounding is relative to.
/// That is zero where every way of computing it is exact, so that ties between round numbers stay ties.
/// </summary>
internal static class Rounding
{
    /// <summary>Keeps a result that underflows from passing for an exact zero.</summary>
    private static Vector<float> Least => Create(1e-31f);

    /// <summary>A formula of the step's operands and, in <c>D</c>, its result. Null for an operation that never rounds.</summary>
    public static Formula? MagnitudeOf(Operation operation, bool varies) => (operation.Opcode, operation.Extended) switch
    {
        _ when operation is not { Takes: ScalarKind.Float, Gives: ScalarKind.Float } => null,
        (Op.FNegate, _) => null,
        (_, GlslStd450.FAbs or GlslStd450.FSign or GlslStd450.Step) => null,
        (_, GlslStd450.Floor or GlslStd450.Ceil or GlslStd450.Trunc or GlslStd450.Round or GlslStd450.RoundEven) => null,
        (_, GlslStd450.FMin or GlslStd450.FMax or GlslStd450.FClamp or GlslStd450.NMin or GlslStd450.NMax or GlslStd450.NClamp) => null,

        // The terms of a sum may be added in any order, so it is they that count, however small the sum.
        (Op.FAdd or Op.FSub, _) => v => Unless(AllShort(v) | IsZero(v.X) | IsZero(v.Y), Max(Abs(v.X), Abs(v.Y))),
        (_, GlslStd450.Fma) => v => Unless(AllShort(v) & IsShort(v.X * v.Y), Max(Abs(v.X * v.Y), Abs(v.Z))),
        (Op.FMul, _) => v => Unless(AllShort(v) | IsPowerOfTwo(v.X) | IsPowerOfTwo(v.Y), Result(v)),
        (Op.FDiv, _) => v => Unless(AllShort(v) & Vector.Equals(v.X * (Vector<float>.One / v.Y), Result(v)), Result(v)),
        (_, GlslStd450.Sqrt or GlslStd450.Fract) => v => Unless(AllShort(v), Result(v)),

        // A compiler may work out a constant power by multiplying, but any other may go through logarithms.
        (_, GlslStd450.Pow) when varies => v => Unless(IsZero(v.Y) | IsZero(v.X) | IsExactPower(v), Result(v)),
        (_, GlslStd450.Pow) => v => Unless(AllShort(v), Result(v)),
        _ => v => Unless(IsExactPower(v), Result(v)),
    };

    private static Vector<float> Result(Arguments v) => AsVectorSingle(v.D);

    private static Vector<float> Unless(Vector<int> isExact, Vector<float> magnitude) =>
        ConditionalSelect(isExact, Vector<float>.Zero, Abs(magnitude) + Least);

    private static Vector<int> IsZero(Vector<float> x) => Vector.Equals(x, Vector<float>.Zero);

    /// <summary>Whether it leaves the last 8 of its 24 bits unused, which a rounded result seldom does.</summary>
    private static Vector<int> IsShort(Vector<float> x) => Vector.Equals(AsVectorInt32(x) & Create(0xFF), Vector<int>.Zero);

    /// <summary>Zero counts too.</summary>
    private static Vector<int> IsPowerOfTwo(Vector<float> x) => Vector.Equals(AsVectorInt32(x) & Create(0x7FFFFF), Vector<int>.Zero);

    private static Vector<int> AllShort(Arguments v) => IsShort(AsVectorSingle(v.A | v.B | v.C | v.D));

    private static Vector<int> IsExactPower(Arguments v) => IsPowerOfTwo(AsVectorSingle(v.A | v.D)) & AndNot(AllShort(v), IsZero(Result(v)));
}
