using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;
using Probe = MiniGlsl.Tests.Support.Probe;

namespace MiniGlsl.Tests.Spirv.Execution;

/// <summary>The interpreter computes what a real driver does, for the parts of GLSL that MiniGLSL lacks.</summary>
public class LavapipeAgreementTests
{
    internal const string ControlFlow =
        Interface
        + """
            struct Item { vec2 place; int weights[3]; };
            float total = 0.25;
            int collatz(int n) { for (int steps = 0; ; steps++) { if (n <= 1) return steps; n = n % 2 == 0 ? n / 2 : 3 * n + 1; } }
            void bump(inout Item item, int at, out float old) { old = float(item.weights[at]); item.weights[at] += 5; total += 1.0; }
            void main()
            {
                int pixel = int(gl_FragCoord.x) + 8 * int(gl_FragCoord.y);
                Item items[2] = Item[](Item(a.xy, int[](1, 2, 3)), Item(a.zw, int[](4, 5, 6)));
                float old;
                bump(items[pixel & 1], pixel % 3, old);
                switch (pixel % 5) { case 0: total += 2.0; case 1: total *= 3.0; break; case 3: break; default: total = -total; }
                int i = 0;
                do { if (++i == 2) continue; if (i > 5 && b.x > 0.0) break; total += b[i & 3]; } while (i < pixel % 11);
                vec4 v = a;
                v[pixel & 3] = old;
                color = vec4(collatz(pixel), total, items[1].weights[pixel / 22] + items[pixel / 32].place.y, dot(v, b));
            }
            """;

    private const string Interface = """
        #version 450
        layout(location = 0) in vec4 a;
        layout(location = 1) in vec4 b;
        layout(location = 2) in vec4 c;
        layout(location = 0) out vec4 color;

        """;

    private static readonly string[] Expressions =
    [
        "floor(a) + ceil(b) * trunc(c)",
        "fract(a) + roundEven(b)",
        "abs(a) * sign(b)",
        "min(a, b) - max(b, c)",
        "clamp(a, -p, p)",
        "mix(a, b, c)",
        "step(a, b)",
        "smoothstep(-p, p, a)",
        "fma(a, b, c)",
        "mod(a, p + 0.013)",
        "sqrt(p) + inversesqrt(p)",
        "pow(p, a)",
        "exp(a) - exp2(b)",
        "log(p) + 3.0 * log2(p)",
        "radians(a) + degrees(b)",
        "sin(a) + cos(b) * tan(c / 2.0)",
        "atan(a, p) + atan(b)",
        "asin(a / 3.0) - acos(b / 3.0)",
        "sinh(a) + cosh(b) * tanh(c)",
        "asinh(a) + acosh(p + 1.0) * atanh(c / 3.0)",
        "ldexp(a, n / 20)",
        "vec4(length(a), distance(a, b), dot(a, c), determinant(m))",
        "normalize(p)",
        "cross(a.xyz, b.xyz).xyzx",
        "reflect(a, b)",
        "faceforward(a, b, c)",
        "refract(normalize(p), normalize(p.wzyx - 0.7), 1.3)",
        "m * a - b * m",
        "(m * transpose(m))[1] / 9.0",
        "inverse(m + mat4(9.0)) * a",
        "(outerProduct(a.xyz, b.xy) * 2.0 * c.xy).xyzz",
        "modf(a, w) + 10.0 * w",
        "frexp(p, e) + e",
        "unpackUnorm4x8(packUnorm4x8(a * 0.9))",
        "unpackSnorm4x8(packSnorm4x8(a * 0.9))",
        "unpackHalf2x16(packHalf2x16(a.xy)).xyxy",
        "unpackUnorm2x16(packUnorm2x16(a.xy)).xyxy + unpackSnorm2x16(packSnorm2x16(b.xy)).xxyy",
        "n / 7 + abs(n) % 5 + sign(n)",
        "clamp(n, -9, 9) + min(n, 3) * max(n, -2)",
        "(n << 2 ^ n >> 1 | 5) & ~8",
        "u / 3u + u % 7u + (u >> 2)",
        "findLSB(n) + 40 * findMSB(n) + findMSB(u)",
        "bitCount(n) + (bitfieldReverse(n) >> 26)",
        "clamp(u, 9u, 30u) + min(u, 7u)",
        "bitfieldExtract(n, 2, 4) + bitfieldInsert(n, -n, 1, 3)",
        "uaddCarry(uvec4(n), u, k) % 99u + k",
        "usubBorrow(u, u.yzwx, k) % 99u + k",
        "floatBitsToInt(p) >> 23",
        "mix(a, b, lessThanEqual(a, c))",
        "any(equal(a, b)), all(lessThan(a, p)), a != b, a.x > 0.0 ^^ b.x > 0.0",
    ];

    [Fact]
    public void Calls_loops_switches_arrays_and_structs_agree() => ShouldAgree(ControlFlow, windows: 2);

    [Fact]
    public void Arithmetic_agrees() =>
        ShouldAgree(
            Interface
                + $$"""
                void main()
                {
                    vec4 p = abs(c) + 0.25, w;
                    ivec4 n = ivec4(a * 30.0), e;
                    uvec4 u = uvec4(p * 30.0), k;
                    mat4 m = mat4(a, b, c, p);
                    switch (int(gl_FragCoord.x) + 8 * int(gl_FragCoord.y))
                    {
                    {{string.Concat(
                    Expressions.Select((expression, index) => $"case {index}: color = vec4({expression}); break;\n")
                )}}
                    default: color = a;
                    }
                }
                """,
            windows: 8
        );

    private static void ShouldAgree(string glsl, int windows)
    {
        var words = Khronos.CompileGlsl(glsl);
        var optimized = Khronos.Optimize(words, "-O");
        for (var seed = 0; seed < windows; seed++)
        {
            var probes = Probe.FillWindow(new Random(seed));
            var drawn = Lavapipe.Draw(words, probes);
            ShouldGive(drawn, words, probes);
            ShouldGive(drawn, optimized, probes);
        }
    }

    private static void ShouldGive(DrawnPixel[] drawn, uint[] words, Probe[] probes)
    {
        var interpreter = new Interpreter(Module.Read(words));
        var fragments = new Fragments(probes.Length);
        foreach (var (index, probe) in probes.Index())
        {
            foreach (var input in interpreter.Inputs)
            {
                var value = probe[input.Location is { } location ? Probe.Varyings[(int)location] : "gl_FragCoord"];
                fragments.Set(index, input, value.X, value.Y, value.Z, value.W);
            }
        }

        var results = interpreter.Run(fragments);
        foreach (var (index, pixel) in drawn.Index())
        {
            results.ExplainUndefined(index).ShouldBeNull();
            foreach (var (component, actual) in results.Get(index, interpreter.Outputs[0]).Index())
            {
                actual.ShouldBe(
                    pixel.Color[component],
                    2e-3 * Math.Max(1, Math.Abs(actual)),
                    $"pixel {index}: {probes[index]}"
                );
            }
        }
    }
}
