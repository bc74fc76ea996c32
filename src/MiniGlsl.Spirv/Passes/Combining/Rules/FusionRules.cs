using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>A multiplication and an addition as one <c>Fma</c>, and a blend of two values as one <c>FMix</c>.</summary>
internal static class FusionRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Op.FAdd, var left, var right) => make.IfSmaller(Mixed(left, right, make) ?? Mixed(right, left, make))
                ?? Fused(right, left, make)
                ?? Fused(left, right, make),
            (Op.FSub, var left, var right) when right.IsUsedOnce() && Numbers.ScaleOf(right) is ({ } x, var scale) =>
                make.Apply(Glsl.Fma, x, (-scale).ToConstant(), left),
            (Op.FMul or Op.FDiv, var sum, _) when sum.IsUsedOnce() && Numbers.ScaleOf(value) is (not null, var scale) =>
                Distributed(sum, scale, make),
            (Op.FMul, var left, var right) => make.IfSmaller(WithOne(left, right, make) ?? WithOne(right, left, make)),
            _ => null,
        };

    private static Draft? Fused(Id product, Id addend, Drafter make) =>
        product switch
        {
            (Op.FMul, var a, var b) when IsOnlyAdded(product) => make.Apply(Glsl.Fma, a, b, addend),
            (Op.FDiv, _) when product.IsUsedOnce() && Numbers.ScaleOf(product) is ({ } x, var scale) => make.Apply(
                Glsl.Fma,
                x,
                scale.ToConstant(),
                addend
            ),
            (Op.VectorTimesScalar, var vector, var scalar) when product.IsUsedOnce() => make.IfSmaller(
                make.Apply(Glsl.Fma, vector, Spread(scalar, vector.Type, make), addend)
            ),
            _ => null,
        };

    /// <summary>A product that is shared goes too, once each of its sums has taken it in.</summary>
    private static bool IsOnlyAdded(Id product)
    {
        const int MostSums = 4;
        return product.IsUsedOnce()
            || (product.UseCount <= MostSums && product.Uses.All(user => user.Result?.Form() == Op.FAdd));
    }

    /// <summary>
    /// A value in every lane of a type. One shuffle spreads a lane of a vector, and saves its extract.
    /// </summary>
    private static Draft Spread(Id value, Id type, Drafter make) =>
        value.Type != type && Lane.Of(value).Trace() is { IsInVector: true } lane
            ? Arrangement.Of([.. Enumerable.Repeat(lane, type.LaneCount())], type, make)
            : make.Splat(value, type.LaneCount());

    /// <summary>
    /// <c>(x + 1) * 3</c> is <c>fma(x, 3, 3)</c>, where the new constant is exact, so that the zero stays where it was.
    /// </summary>
    private static Draft? Distributed(Id sum, Numbers scale, Drafter make) =>
        sum switch
        {
            (Op.FAdd, var x, var k) when Numbers.Of(k) is { } offset && offset.TimesIsExact(scale) => make.Apply(
                Glsl.Fma,
                x,
                scale.ToConstant(),
                (offset * scale).ToConstant()
            ),
            (Op.FSub, var k, var x) when Numbers.Of(k) is { } offset && offset.TimesIsExact(scale) => make.Apply(
                Glsl.Fma,
                x,
                (-scale).ToConstant(),
                (offset * scale).ToConstant()
            ),
            _ => null,
        };

    private static Draft? WithOne(Id x, Id factor, Drafter make) =>
        factor switch
        {
            (Op.FAdd, var y, var one) when one.HasValue(1) => make.Apply(Glsl.Fma, x, y, x),
            _ => null,
        };

    /// <summary><c>a * (1 - t) + b * t</c>, or <c>a + (b - a) * t</c>.</summary>
    private static Draft? Mixed(Id first, Id second, Drafter make)
    {
        var (form, a, b) = second;
        return form switch
        {
            Op.FMul => Mixed(first, a, b, make) ?? Mixed(first, b, a, make),
            Op.VectorTimesScalar => Mixed(first, a, b, make),
            _ => null,
        };
    }

    private static Draft? Mixed(Id first, Id scaled, Id weight, Drafter make)
    {
        return first switch
        {
            // FMix weighs each end by itself, which under a large weight loses what the difference keeps.
            _ when scaled is (Op.FSub, var to, var from)
                    && from == first
                    && ValueRange.Of(weight) is { Low: >= 0, High: <= 1 } => Mix(from, to),
            (Op.FMul or Op.VectorTimesScalar, var from, var rest) when IsComplement(rest) => Mix(from, scaled),
            (Op.FMul, var rest, var from) when IsComplement(rest) => Mix(from, scaled),
            _ => null,
        };

        bool IsComplement(Id rest) => rest is (Op.FSub, var one, var t) && t == weight && one.HasValue(1);

        Draft Mix(Id from, Id to) => make.Apply(Glsl.FMix, from, to, Spread(weight, first.Type, make));
    }
}
