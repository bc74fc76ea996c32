using System.Diagnostics;
using System.Numerics;

namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// What MiniGLSL's operators and functions mean, by the language's definition. A value is its components.
/// </summary>
internal static class Operations
{
    public static Interval Prefix(Basis basis, Interval x) =>
        basis switch
        {
            Basis.Bool => Interval.Not(x),
            Basis.Int => OnScalars(basis, Interval.Zero, "-", x),
            _ => -x,
        };

    public static Interval[] Infix(Basis basis, Interval[] left, string symbol, Interval[] right) =>
        symbol switch
        {
            "==" => [left.Zip(right, Interval.Equal).Aggregate(Interval.Min)],
            "!=" => [Interval.Not(Infix(basis, left, "==", right)[0])],

            // The remainder repeats a scalar for each component of a vector.
            _ =>
            [
                .. Enumerable
                    .Range(0, Math.Max(left.Length, right.Length))
                    .Select(index => OnScalars(basis, left[index % left.Length], symbol, right[index % right.Length])),
            ],
        };

    public static Interval Dp3(Basis basis, Interval[] a, Interval[] b) =>
        Infix(basis, a, "*", b).Take(3).Aggregate((sum, product) => OnScalars(basis, sum, "+", product));

    public static Interval[] Lit(Interval[] k)
    {
        var isLit = Interval.Min(Interval.Less(Interval.Zero, k[1]), Interval.Less(Interval.Zero, k[2]));
        return Lighting(k[1], isLit, Interval.Power(k[2], k[3]));
    }

    public static Interval[] ClassicLit(Interval[] k)
    {
        var exponent = Interval.Min(Interval.Max(k[3], Interval.Exactly(-128)), Interval.Exactly(128));
        return Lighting(
            k[0],
            Interval.Less(Interval.Zero, k[0]),
            Interval.Power(Interval.Max(k[1], Interval.Zero), exponent)
        );
    }

    private static Interval[] Lighting(Interval diffuse, Interval isLit, Interval specular) =>
        [
            Interval.One,
            Interval.Max(diffuse, Interval.Zero),
            isLit == Interval.One ? specular
            : isLit == Interval.Zero ? Interval.Zero
            : Interval.Undefined,
            Interval.One,
        ];

    private static Interval OnScalars(Basis basis, Interval a, string symbol, Interval b) =>
        symbol switch
        {
            "&&" => Interval.Min(a, b),
            "||" => Interval.Max(a, b),
            "<" => Interval.Less(a, b),
            ">" => Interval.Less(b, a),
            "<=" => Interval.Not(Interval.Less(b, a)),
            ">=" => Interval.Not(Interval.Less(a, b)),
            _ when basis == Basis.Int => Interval.Exactly(OnInts((int)a.Low, symbol, (int)b.Low)),
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => a / b,
            "^" => Interval.Power(a, b),
            _ => throw new UnreachableException(),
        };

    private static int OnInts(int a, string symbol, int b) =>
        symbol switch
        {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => b == 0 ? a : (int)((long)a / b),
            "^" when b < 0 && a is not (1 or -1) => 0,
            "^" => (int)(long)BigInteger.ModPow(a, BigInteger.Abs(b), 1L << 32),
            _ => throw new UnreachableException(),
        };
}
