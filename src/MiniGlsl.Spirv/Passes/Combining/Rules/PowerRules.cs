using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>Powers with a known exponent as products and roots, and roots that cancel.</summary>
internal static class PowerRules
{
    /// <summary>Beyond this, squaring takes more instructions than a power with its guards.</summary>
    private const int LargestExponent = 8;

    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Glsl.Pow, var x, var exponent) when exponent.HasValue(0.5) => make.Apply(Glsl.Sqrt, x),
            (Glsl.Pow, var x, var exponent) when exponent.HasValue(-0.5) => make.Apply(Glsl.InverseSqrt, x),
            (Glsl.Pow, var x, var exponent) when Whole(exponent) is { } n => make.IfNoLarger(
                BySquaring(n % 2 == 0 && x is (Glsl.FAbs, var signed) ? signed : x, n, make)
            ),

            // This is how an odd power of a base that may be negative is written.
            (Op.FMul, (Glsl.Pow, (Glsl.FAbs, var x), var exponent), (Glsl.FSign, var y))
                when x == y && Whole(exponent) is { } n && n % 2 != 0 => make.IfNoLarger(BySquaring(x, n, make)),
            (Op.FMul, (Glsl.FAbs, var x), (Glsl.FSign, var y)) when x == y => x,
            (Op.FMul, (Op.FDiv, var scale, (Glsl.FAbs, var x)), (Glsl.FSign, var y)) when x == y => make.Apply(
                Op.FDiv,
                scale,
                x
            ),
            (Op.FMul, (Glsl.FAbs or Op.FNegate, var x) left, var right) when left == right => make.Apply(Op.FMul, x, x),
            (Op.FMul, (Glsl.Sqrt, var x) left, var right) when left == right => x,
            (Op.FMul, var x, (Glsl.InverseSqrt, var y)) when x == y => make.Apply(Glsl.Sqrt, x),
            (Op.FMul, (Glsl.InverseSqrt, var y), var x) when x == y => make.Apply(Glsl.Sqrt, x),
            (Op.FDiv, var one, (Glsl.InverseSqrt, var x)) when one.HasValue(1) => make.Apply(Glsl.Sqrt, x),
            (Op.FDiv, var one, (Glsl.Sqrt, var x)) when one.HasValue(1) => make.Apply(Glsl.InverseSqrt, x),
            _ => null,
        };

    private static int? Whole(Id exponent) =>
        exponent.Opcode == Op.Constant
        && exponent.GetFloatValue() is var n
        && double.IsInteger(n)
        && Math.Abs(n) is >= 1 and <= LargestExponent
            ? (int)n
            : null;

    private static Draft BySquaring(Id x, int exponent, Drafter make)
    {
        if (exponent <= 1)
        {
            return exponent == 1 ? x : make.Apply(Op.FDiv, x.Type.Filled(1), BySquaring(x, -exponent, make));
        }

        var root = BySquaring(x, exponent / 2, make);
        var square = make.Apply(Op.FMul, root, root);
        return exponent % 2 == 0 ? square : make.Apply(Op.FMul, square, x);
    }
}
