using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Operations that do nothing, such as <c>x * 1</c>. It also puts a constant second, where the other rules look for it.
/// </summary>
internal static class IdentityRules
{
    public static Draft? Apply(Id value, Drafter make)
    {
        var (form, left, right, third) = value;
        if (left.IsConstant() && !right.IsConstant() && form.Mirrored() is { } mirrored)
        {
            return make.Make(mirrored, value.Type, form == Glsl.Fma ? [right, left, third] : [right, left]);
        }

        return right.IsConstant() ? WithConstant(value, form, left, right, make)
            : left == right ? WithItself(value, form, left)
            : Undone(value);
    }

    private static Draft? WithConstant(Id value, Op form, Id operand, Id constant, Drafter make) =>
        form switch
        {
            _ when Signature.NeutralOf(form) is { } neutral && constant.HasValue(neutral) => operand,
            _ when Signature.AbsorberOf(form) is { } absorber && constant.HasValue(absorber) => value.Type.Filled(
                absorber
            ),
            Op.LogicalEqual when constant.HasValue(0) => make.Not(operand),
            Op.LogicalNotEqual when constant.HasValue(1) => make.Not(operand),
            Op.IAdd
            or Op.IMul
            or Op.BitwiseAnd
            or Op.BitwiseOr
            or Op.BitwiseXor
            or Glsl.FMin
            or Glsl.FMax
            or Glsl.SMin
            or Glsl.SMax when operand is (var inner, var x, var first) && inner == form && first.IsConstant() =>
                make.IfNoLarger(make.Apply(form, x, make.Apply(form, first, constant))),
            _ => null,
        };

    private static Draft? WithItself(Id value, Op form, Id operand) =>
        form switch
        {
            Op.LogicalAnd or Op.LogicalOr or Op.BitwiseAnd or Op.BitwiseOr => operand,
            Glsl.FMin or Glsl.FMax or Glsl.SMin or Glsl.SMax or Glsl.FMix => operand,
            Op.FSub or Op.ISub or Op.BitwiseXor => value.Type.Filled(0),

            // This is how a shader asks whether a value is NaN.
            Op.FOrdEqual or Op.FUnordNotEqual => null,
            _ => form.Tests() == Relation.None
                ? null
                : (Draft)value.Type.Filled(form.Tests().HasFlag(Relation.Equal) ? 1 : 0),
        };

    private static Draft? Undone(Id value) =>
        value switch
        {
            (Op.FNegate or Op.SNegate or Op.Not or Op.LogicalNot or Op.Bitcast, (var inner, var x))
                when inner == value.Opcode && x.Type == value.Type => x,
            (Op.FDiv or Op.SDiv or Op.UDiv or Op.VectorTimesScalar, var zero) when zero.HasValue(0) => zero,
            (Glsl.FMix, var from, _, var weight) when weight.HasValue(0) => from,
            (Glsl.FMix, _, var to, var weight) when weight.HasValue(1) => to,
            _ => (Draft?)null,
        };
}
