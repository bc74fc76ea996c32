namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>
/// The shape of an operation that treats each lane of its operands alone. Other operations have none.
/// </summary>
/// <param name="Arity">How many operands it takes.</param>
/// <param name="Operands">The opcode of their scalar type, or <see cref="Op.Nop"/> for any.</param>
/// <param name="Result">The same for its result.</param>
internal readonly record struct Signature(int Arity, Op Operands, Op Result)
{
    public static Signature? Of(Op operation) =>
        operation switch
        {
            Op.FNegate => new(1, Op.TypeFloat, Op.TypeFloat),
            Op.FAdd or Op.FSub or Op.FMul or Op.FDiv or Op.FRem or Op.FMod or Op.VectorTimesScalar => new(
                2,
                Op.TypeFloat,
                Op.TypeFloat
            ),
            Op.SNegate or Op.Not => new(1, Op.TypeInt, Op.TypeInt),
            Op.IAdd or Op.ISub or Op.IMul or (>= Op.ShiftRightLogical and <= Op.BitwiseAnd) => new(
                2,
                Op.TypeInt,
                Op.TypeInt
            ),
            Op.UDiv or Op.SDiv or Op.UMod or Op.SRem or Op.SMod => new(2, Op.TypeInt, Op.TypeInt),
            Op.LogicalNot => new(1, Op.TypeBool, Op.TypeBool),
            >= Op.LogicalEqual and <= Op.LogicalAnd => new(2, Op.TypeBool, Op.TypeBool),
            >= Op.IEqual and <= Op.SLessThanEqual => new(2, Op.TypeInt, Op.TypeBool),
            >= Op.FOrdEqual and <= Op.FUnordGreaterThanEqual => new(2, Op.TypeFloat, Op.TypeBool),
            Op.ConvertFToU or Op.ConvertFToS => new(1, Op.TypeFloat, Op.TypeInt),
            Op.ConvertSToF or Op.ConvertUToF => new(1, Op.TypeInt, Op.TypeFloat),
            Op.Select => new(3, Op.Nop, Op.Nop),
            _ => operation.AsGlsl() is { } extended ? Of(extended) : null,
        };

    /// <summary>
    /// Whether it works by lanes, and may run on any values: an integer division by zero is undefined behaviour.
    /// </summary>
    public static bool IsHarmless(Op operation) =>
        operation is not (Op.UDiv or Op.SDiv or Op.UMod or Op.SRem or Op.SMod) && Of(operation) is not null;

    public static bool Commutes(Op operation) =>
        operation
            is Op.IAdd
                or Op.FAdd
                or Op.IMul
                or Op.FMul
                or Op.Dot
                or Op.BitwiseAnd
                or Op.BitwiseOr
                or Op.BitwiseXor
                or Op.LogicalAnd
                or Op.LogicalOr
                or Op.LogicalEqual
                or Op.LogicalNotEqual
                or Op.IEqual
                or Op.INotEqual
                or (>= Op.FOrdEqual and <= Op.FUnordNotEqual)
                or Glsl.FMin
                or Glsl.FMax
                or Glsl.SMin
                or Glsl.SMax
                or Glsl.Fma;

    /// <summary>The second operand that makes the result equal the first, if there is one. True is 1.</summary>
    public static int? NeutralOf(Op operation) =>
        operation switch
        {
            Op.FAdd or Op.FSub or Op.IAdd or Op.ISub or Op.LogicalOr or Op.LogicalNotEqual => 0,
            >= Op.ShiftRightLogical and <= Op.BitwiseXor => 0,
            Op.FMul
            or Op.VectorTimesScalar
            or Op.FDiv
            or Op.IMul
            or Op.SDiv
            or Op.UDiv
            or Op.LogicalAnd
            or Op.LogicalEqual => 1,
            _ => null,
        };

    /// <summary>The operand that is the result whatever the other is, if there is one.</summary>
    public static int? AbsorberOf(Op operation) =>
        operation switch
        {
            Op.FMul or Op.VectorTimesScalar or Op.Dot or Op.IMul or Op.BitwiseAnd or Op.LogicalAnd => 0,
            Op.LogicalOr => 1,
            _ => null,
        };

    private static Signature? Of(GlslStd450 operation) =>
        operation switch
        {
            GlslStd450.SAbs or GlslStd450.SSign => new(1, Op.TypeInt, Op.TypeInt),
            GlslStd450.UMin or GlslStd450.SMin or GlslStd450.UMax or GlslStd450.SMax => new(2, Op.TypeInt, Op.TypeInt),
            GlslStd450.UClamp or GlslStd450.SClamp => new(3, Op.TypeInt, Op.TypeInt),
            GlslStd450.Atan2 or GlslStd450.Pow or GlslStd450.FMin or GlslStd450.FMax or GlslStd450.Step => new(
                2,
                Op.TypeFloat,
                Op.TypeFloat
            ),
            GlslStd450.FClamp or GlslStd450.FMix or GlslStd450.SmoothStep or GlslStd450.Fma => new(
                3,
                Op.TypeFloat,
                Op.TypeFloat
            ),
            >= GlslStd450.Round and <= GlslStd450.InverseSqrt => new(1, Op.TypeFloat, Op.TypeFloat),
            _ => null,
        };
}
