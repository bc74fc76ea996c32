using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Comparisons that are decided, or that need less arithmetic. None of these moves the point where one turns.
/// </summary>
internal static class ComparisonRules
{
    public static Draft? Apply(Id comparison, Drafter make)
    {
        var (form, left, right) = comparison;
        var possible = ValueRange.Of(left).Against(ValueRange.Of(right));
        if ((possible & form.Tests()) == Relation.None || (possible & ~form.Tests()) == Relation.None)
        {
            return comparison.Type.Filled((possible & form.Tests()) == Relation.None ? 0 : 1);
        }

        var isEquality = form is Op.IEqual or Op.INotEqual;
        return !right.IsConstant() || !left.IsUsedOnce()
            ? null
            : make.IfNoLarger(
                left switch
                {
                    (Op.FSub, var a, var b) when right.HasValue(0) => Compare(a, b),
                    (Op.FAdd, var a, var b) when right.HasValue(0) && b.IsConstant() => Compare(
                        a,
                        make.Apply(Op.FNegate, b)
                    ),
                    (Op.FNegate, var a) => Compare(make.Apply(Op.FNegate, right), a),
                    (Op.FMul, var a, var b)
                        when Numbers.Of(b) is { IsPowerOfTwo: true, IsPositive: true, IsModest: true } => Compare(
                        a,
                        make.Apply(Op.FDiv, right, b)
                    ),
                    (Op.ISub, var a, var b) when isEquality && right.HasValue(0) => Compare(a, b),
                    (Op.IAdd, var a, var b) when isEquality && b.IsConstant() => Compare(
                        a,
                        make.Apply(Op.ISub, right, b)
                    ),
                    (Op.SNegate, var a) when isEquality => Compare(a, make.Apply(Op.SNegate, right)),
                    _ => null,
                }
            );

        Draft Compare(Draft a, Draft b) => make.Make(form, comparison.Type, [a, b]);
    }

    /// <summary>
    /// Joins two comparisons of one value: <c>x &gt; -k &amp;&amp; x &lt; k</c> is <c>abs(x) &lt; k</c>.
    /// </summary>
    public static Draft? Merge(Id logic, Drafter make)
    {
        if (
            logic is not (Op.LogicalAnd or Op.LogicalOr, var first, var second)
            || !IsOrdering(first, make)
            || !IsOrdering(second, make)
        )
        {
            return null;
        }

        var isAnd = logic.Opcode == Op.LogicalAnd;
        return make.IfSmaller(Merge(first, second, isAnd, make) ?? Merge(second, first, isAnd, make));
    }

    private static bool IsOrdering(Id value, Drafter make) =>
        value.Form().Tests() is not (Relation.None or Relation.Equal or Relation.NotEqual) && make.MayRewrite(value);

    private static Draft? Merge(Id first, Id second, bool isAnd, Drafter make)
    {
        var ((form, x, bound), (otherForm, y, otherBound)) = (first, second);
        if (x != y)
        {
            return null;
        }

        var isUpper = form.Tests().HasFlag(Relation.Less);
        if (form == otherForm && bound.IsConstant() && otherBound.IsConstant())
        {
            var (min, max) = x.Type.IsFloat() ? (Glsl.FMin, Glsl.FMax) : (Glsl.SMin, Glsl.SMax);
            return make.Make(form, first.Type, [x, make.Apply(isUpper == isAnd ? min : max, bound, otherBound)]);
        }

        return
            x.Type.IsFloat()
            && isUpper == isAnd
            && otherForm == form.Mirrored()
            && make.Apply(Op.FNegate, bound).Value == otherBound
            ? make.Make(form, first.Type, [make.Apply(Glsl.FAbs, x), bound])
            : null;
    }
}
