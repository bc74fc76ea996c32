using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>The instructions for <c>^</c>.</summary>
internal sealed class PowerLowering(Emitter emitter)
{
    private Declarations Constants => emitter.Declarations;

    /// <summary>
    /// C's <c>pow</c>. GLSL's <c>Pow</c> is undefined for a negative base and for 0 ^ 0, so a whole exponent
    /// takes the base's magnitude, an odd one puts its sign back, and a zero one gives 1.
    /// </summary>
    public Value OfFloat(Value @base, Value exponent) =>
        exponent.KnownFloat switch
        {
            _ when @base.KnownFloat > 0 => emitter.Apply(GlslStd450.Pow, @base, exponent),
            null => WithUnknownExponent(@base, exponent),
            0 => Constants.Float(1),
            { } known when float.IsEvenInteger(known) => OfMagnitude(@base, exponent),
            { } known when float.IsOddInteger(known) => WithSignOf(@base, OfMagnitude(@base, exponent)),
            _ => emitter.Apply(GlslStd450.Pow, @base, exponent),
        };

    /// <summary>For a base that is not negative, or whose power may be undefined if it is.</summary>
    public Value OfNonNegative(Value @base, Value exponent)
    {
        var power = emitter.Apply(GlslStd450.Pow, @base, exponent);
        return emitter.Select(emitter.Compare(Op.FOrdEqual, exponent, Constants.Float(0)), Constants.Float(1), power);
    }

    /// <summary>
    /// An exact, wrapping power, by squaring: each bit of the exponent multiplies by one of b, b^2, b^4 and so on.
    /// </summary>
    public Value OfInt(Value @base, Value exponent)
    {
        if (exponent.KnownInt is { } known)
        {
            // Under a negative exponent only 1 and -1 survive, and they need just its lowest bit.
            return known >= 0
                ? BySquaring(@base, known)
                : emitter.Select(IsUnit(@base), BySquaring(@base, known & 1), Constants.Int(0));
        }

        var (power, square) = (Constants.Int(1), @base);
        for (var bit = 0; bit < 31; bit++)
        {
            square = bit == 0 ? square : emitter.Apply(Op.IMul, square, square);
            var isClear = Is(emitter.Apply(Op.BitwiseAnd, exponent, Constants.Int(1 << bit)), 0);

            // Selecting the product would use each power twice, and Mesa takes exponential time over such a chain.
            power = emitter.Apply(Op.IMul, power, emitter.Select(isClear, Constants.Int(1), square));
        }

        var isWhole = emitter.Apply(
            Op.LogicalOr,
            emitter.Compare(Op.SGreaterThanEqual, exponent, Constants.Int(0)),
            IsUnit(@base)
        );
        return emitter.Select(isWhole, power, Constants.Int(0));
    }

    private Value WithUnknownExponent(Value @base, Value exponent)
    {
        var isWhole = emitter.Compare(Op.FOrdEqual, emitter.Apply(GlslStd450.Floor, exponent), exponent);
        var magnitude = OfNonNegative(emitter.Select(isWhole, emitter.Apply(GlslStd450.FAbs, @base), @base), exponent);
        var half = Constants.Float(0.5f);
        var isOdd = emitter.Compare(
            Op.FOrdEqual,
            emitter.Apply(GlslStd450.Fract, emitter.Apply(Op.FMul, exponent, half)),
            half
        );
        return emitter.Select(isOdd, WithSignOf(@base, magnitude), magnitude);
    }

    private Value OfMagnitude(Value @base, Value exponent) =>
        emitter.Apply(GlslStd450.Pow, emitter.Apply(GlslStd450.FAbs, @base), exponent);

    private Value WithSignOf(Value @base, Value magnitude) =>
        emitter.Apply(Op.FMul, magnitude, emitter.Apply(GlslStd450.FSign, @base));

    private Value BySquaring(Value square, int exponent)
    {
        Value? power = null;
        for (; exponent > 0; exponent >>= 1)
        {
            if ((exponent & 1) != 0)
            {
                power = power is { } soFar ? emitter.Apply(Op.IMul, soFar, square) : square;
            }

            square = exponent > 1 ? emitter.Apply(Op.IMul, square, square) : square;
        }

        return power ?? Constants.Int(1);
    }

    private Value IsUnit(Value @base) => emitter.Apply(Op.LogicalOr, Is(@base, 1), Is(@base, -1));

    private Value Is(Value value, int constant) => emitter.Compare(Op.IEqual, value, Constants.Int(constant));
}
