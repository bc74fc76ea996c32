using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>A multiplication and an addition as one <c>Fma</c>, and a blend of two values as one <c>FMix</c>.</summary>
internal static class FusionRules
{
    public static Draft? Apply(Id value, Drafter make) => value switch
    {
        (Op.FAdd, var left, var right) =>
            make.IfSmaller(Mixed(left, right, make) ?? Mixed(right, left, make)) ?? Fused(right, left, make) ?? Fused(left, right, make),
        (Op.FSub, var left, var right) when right.IsUsedOnce() && Numbers.ScaleOf(right) is ({ } x, var scale) =>
            make.Apply(Glsl.Fma, x, (-scale).ToConstant(), left),
        (Op.FMul or Op.FDiv, var sum, _) when sum.IsUsedOnce() && Numbers.ScaleOf(value) is (not null, var scale) =>
            Distributed(sum, scale, make),
        (Op.FMul, var left, var right) => make.IfSmaller(WithOne(left, right, make) ?? WithOne(right, left, make)),
        _ => null,
    };

    private static Draft? Fused(Id product, Id addend, Drafter make) => product switch
    {
        (Op.FMul, var a, var b) when IsOnlyAdded(product) => make.Apply(Glsl.Fma, a, b, addend),
        (Op.FDiv, _) when product.IsUsedOnce() && Numbers.ScaleOf(product) is ({ } x, var scale) =>
            make.Apply(Glsl.Fma, x, scale.ToConstant(), addend),
        (Op.VectorTimesScalar, var vector, var scalar) when product.IsUsedOnce() =>
            make.IfSmaller(make.Apply(Glsl.Fma, vector, Spread(scalar, vector.Type, make), addend)),
        _ => null,
    };

    /// <summary>A product that is shared goes too, once each of its sums has taken it in.</summary>
    private static bool IsOnlyAdded(Id product)
    {
        const int MostSums = 4;
        return product.IsUsedOnce() || (product.UseCount <= MostSums && product.Uses.All(user => user.Result?.Form() == Op.FAdd));
    }

    private static Draft Spread(Id value, Id type, Drafter make) => value.Type == type
        ? value
        : new Packing.Packer(make, effort: 0).Pack([.. Enumerable.Repeat(Lane.Of(value), type.LaneCount())], type);

    /// <summary><c>(x + 1) * 3</c> is <c>fma(x, 3, 3)</c>, where the new constant is exact, so that the zero stays where it was.</summary>
    private static Draft? Distributed(Id sum, Numbers scale, Drafter make) => sum switch
    {
        (Op.FAdd, var x, var k) when Numbers.Of(k) is { } offset && offset.TimesIsExact(scale) =>
            make.Apply(Glsl.Fma, x, scale.ToConstant(), (offset * scale).ToConstant()),
        (Op.FSub, var k, var x) when Numbers.Of(k) is { } offset && offset.TimesIsExact(scale) =>
            make.Apply(Glsl.Fma, x, (-scale).ToConstant(), (offset * scale).ToConstant()),
        _ => null,
    };

    private static Draft? WithOne(Id x, Id factor, Drafter make) => factor switch
    {
        (Op.FAdd, var y, var one) when one.HasValue(1) => make.Apply(Glsl.Fma, x, y, x),
        _ => null,
    };

    /// <summary><c>a * (1 - t) + b * t</c>, or <c>a + (b - a) * t</c>.</summary>
    private static Draft? Mixed(Id first, Id second, Drafter make)
    {
        foreach (var (to, weight) in Factors(second))
        {
            if (to is (Op.FSub, var end, var start) && start == first)
            {
                return make.Apply(Glsl.FMix, start, end, Spread(weight, first.Type, make));
            }

            foreach (var (from, rest) in Factors(first))
            {
                if (rest is (Op.FSub, var one, var t) && t == weight && one.HasValue(1))
                {
                    return make.Apply(Glsl.FMix, from, to, Spread(weight, first.Type, make));
                }
            }
        }

        return null;
    }

    /// <summary>The ways to read a product as a value of its own type, times a weight.</summary>
    private static (Id Value, Id Weight)[] Factors(Id product) => product switch
    {
        (Op.FMul, var a, var b) => [(a, b), (b, a)],
        (Op.VectorTimesScalar, var vector, var scalar) => [(vector, scalar)],
        _ => [],
    };
}
