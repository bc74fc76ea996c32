using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Moves the constant factors and signs of a product to its end, where they meet each other and the sum around it.
/// </summary>
internal static class ProductRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Op.VectorTimesScalar, var vector, var scale) when scale.IsConstant() => make.Apply(
                Op.FMul,
                vector,
                make.Splat(scale, vector.Type.LaneCount())
            ),
            (Op.VectorTimesScalar, var ones, var scale) when ones.HasValue(1) => make.Splat(
                scale,
                ones.Type.LaneCount()
            ),
            (Op.VectorTimesScalar, var vector, var scale) when vector.IsUsedOnce() && vector.Unsplatted() != vector =>
                make.Splat(make.Multiply(vector.Unsplatted(), scale), vector.Type.LaneCount()),
            (Op.VectorTimesScalar, (Op.VectorTimesScalar, var vector, var first) scaled, var second)
                when scaled.IsUsedOnce() => make.Multiply(vector, make.Multiply(first, second)),
            (Op.Dot, var vector, var weights) when weights.IsConstant() => make.IfNoLarger(
                OfOneLane(vector, weights, make)
            ),
            (Op.FMul, var x, var scale) when scale.HasValue(-1) => make.Apply(Op.FNegate, x),
            (Op.IMul, var x, var scale) when scale.HasValue(-1) => make.Apply(Op.SNegate, x),
            (Op.FDiv, var x, var divisor) when Numbers.Of(divisor) is { IsPowerOfTwo: true } exact => make.Apply(
                Op.FMul,
                x,
                exact.Reciprocal.ToConstant()
            ),
            (Op.FMul, var x, var other) when other.Unsplatted() != other => make.Multiply(x, other.Unsplatted()),
            (Op.FMul, var other, var x) when other.Unsplatted() != other => make.Multiply(x, other.Unsplatted()),
            (Op.FMul, var x, (Op.FDiv, var one, var y) inverse) when IsInverse(one, inverse) => make.Apply(
                Op.FDiv,
                x,
                y
            ),
            (Op.FMul, (Op.FDiv, var one, var y) inverse, var x) when IsInverse(one, inverse) => make.Apply(
                Op.FDiv,
                x,
                y
            ),
            (Op.FDiv, (Op.FNegate, var x), var y) when y.IsConstant() => make.Apply(
                Op.FDiv,
                x,
                make.Apply(Op.FNegate, y)
            ),
            (Op.FMul or Op.IMul or Op.VectorTimesScalar, var left, var right)
                when !left.IsConstant() && !right.IsConstant() => make.IfNoLarger(
                Hoisted(left, right, make) ?? (left.Type == right.Type ? Hoisted(right, left, make) : null)
            ),
            (Glsl.Fma, var a, var b, var c) => OfFma(a, b, c, make),
            _ => null,
        };

    private static bool IsInverse(Id dividend, Id quotient) => dividend.HasValue(1) && quotient.IsUsedOnce();

    /// <summary><c>(x * 3) * y</c> is <c>(x * y) * 3</c>.</summary>
    private static Draft? Hoisted(Id scaled, Id other, Drafter make)
    {
        if (!scaled.IsUsedOnce() || Numbers.ScaleOf(scaled) is not ({ } x, { IsModest: true } scale))
        {
            return null;
        }

        var product = x.Type.IsFloat() ? make.Multiply(x, other) : make.Apply(Op.IMul, x, other);
        return make.Apply(x.Type.IsFloat() ? Op.FMul : Op.IMul, product, scale.ToConstant());
    }

    private static Draft? OfOneLane(Id vector, Id weights, Drafter make)
    {
        if (
            Array.FindAll(Lane.AllOf(weights), lane => !lane.Trace().Is(0)) is not [var only]
            || only.Trace().Source is not { } weight
        )
        {
            return null;
        }

        var lane = make.Extract(vector, only.Index);
        return weight.HasValue(1) ? lane : make.Multiply(lane, weight);
    }

    private static Draft? OfFma(Id a, Id b, Id c, Drafter make) =>
        b switch
        {
            _ when b.HasValue(0) => c,
            _ when c.HasValue(0) => make.Apply(Op.FMul, a, b),
            _ when b.HasValue(1) => make.Apply(Op.FAdd, a, c),
            _ when b.HasValue(-1) => make.Apply(Op.FSub, c, a),
            _ when a.IsConstant() && b.IsConstant() => make.IfNoLarger(
                make.Apply(Op.FAdd, c, make.Apply(Op.FMul, a, b))
            ),
            _ when a is (Op.FNegate, var x) && b.IsConstant() => make.Apply(Glsl.Fma, x, make.Apply(Op.FNegate, b), c),
            _ => null,
        };
}
