using System.Numerics;
using MiniGlsl.Compiler;

namespace MiniGlsl.Tests.Proof;

/// <summary>Each rule of the language about values, with exact numbers. <c>gl_Color</c> is (1, -1, 0, 4).</summary>
public class ValueTests
{
    private const int Least = int.MinValue,
        Most = int.MaxValue;

    [Theory]
    [InlineData("a + b", Most, 1, Least)]
    [InlineData("a - b", Least, 1, Most)]
    [InlineData("a * b", 65537, 65537, 131073)]
    [InlineData("-a + b", Least, 0, Least)]
    [InlineData("a / b", 7, 2, 3)]
    [InlineData("a / b", -7, 2, -3)]
    [InlineData("a / b", 7, -2, -3)]
    [InlineData("a / b", -7, -1, 7)]
    [InlineData("a / b", -7, 0, -7)]
    [InlineData("a / b", Least, -1, Least)]
    [InlineData("a / b", Least, 2, -1073741824)]
    [InlineData("a ^ b", 3, 19, 1162261467)]
    [InlineData("a ^ b", 3, 21, 1870418611)]
    [InlineData("a ^ b", -2, 31, Least)]
    [InlineData("a ^ b", 2, 32, 0)]
    [InlineData("a ^ b", 3, Most, -1431655765)]
    [InlineData("a ^ b", 0, 0, 1)]
    [InlineData("a ^ b", 0, -1, 0)]
    [InlineData("a ^ b", 2, -1, 0)]
    [InlineData("a ^ b", 3, Least, 0)]
    [InlineData("a ^ b", 1, -5, 1)]
    [InlineData("a ^ b", -1, -5, -1)]
    [InlineData("a ^ b", -1, Least, 1)]
    [InlineData("-a ^ b", 2, 2, 4)]
    [InlineData("a ^ b ^ a", 2, 3, 512)]
    [InlineData("dp3(ivec3(a, 2, b), ivec3(a, 3, -4))", 65536, 5, -14)]
    [InlineData("dp3(ivec4(a, 2, 3, b), ivec4(4, 5, b, b))", 1, 6, 32)]
    public void Integers_are_exact_and_wrap(string expression, int a, int b, int expected)
    {
        var isRight = $"({expression}) == {Spell(expected)}";

        WithEachOperandKnownOrNot("int", Spell(a), Spell(b), result => $"if ({isRight}) {result} = 1.0;")
            .ShouldGive(Vector4.One);
        ShouldBeKnown($"int a = {Spell(a)}; int b = {Spell(b)};", isRight);
    }

    [Theory]
    [InlineData("a ^ b", "-2.0", "3.0", -8)]
    [InlineData("a ^ b", "-2.0", "4.0", 16)]
    [InlineData("a ^ b", "-2.0", "1.0", -2)]
    [InlineData("a ^ b", "-2.0", "-3.0", -0.125)]
    [InlineData("a ^ b", "-2.0", "-2.0", 0.25)]
    [InlineData("a ^ b", "-1.0", "16777215.0", -1)]
    [InlineData("a ^ b", "-1.0", "1e10", 1)]
    [InlineData("a ^ b", "-3.5", "0.0", 1)]
    [InlineData("a ^ b", "0.0", "0.0", 1)]
    [InlineData("a ^ b", "0.0", "-0.0", 1)]
    [InlineData("a ^ b", "0.0", "3.0", 0)]
    [InlineData("a ^ b", "0.0", "0.5", 0)]
    [InlineData("a ^ b", "-0.0", "2.5", 0)]
    [InlineData("a ^ b", "4.0", "1.5", 8)]
    [InlineData("a ^ b", "4.0", "-0.5", 0.5)]
    [InlineData("-a ^ b", "3.0", "2.0", 9)]
    [InlineData("a / b", "-3.0", "4.0", -0.75)]
    [InlineData("rsq(a) + rsq(b)", "4.0", "0.0625", 4.5)]
    [InlineData("dp3(vec3(a, 2.0, 3.0), vec3(4.0, b, 0.5))", "0.25", "-3.0", -3.5)]
    [InlineData("dp3(vec4(a, 2.0, 3.0, b), vec4(4.0, 5.0, b, b))", "1.0", "6.0", 32)]
    public void Floats_follow_C(string expression, string a, string b, float expected)
    {
        WithEachOperandKnownOrNot("float", a, b, result => $"{result} = {expression};")
            .ShouldGive(new Vector4(expected));
        ShouldBeKnown(
            $"float a = {a}; float b = {b};",
            FormattableString.Invariant($"({expression}) == {expected:0.0###}")
        );
    }

    [Fact]
    public void Rsq_takes_an_int() =>
        WithEachOperandKnownOrNot("int", "4", "1048576", result => $"{result} = rsq(a) + 256.0 * rsq(b);")
            .ShouldGive(new Vector4(0.75f));

    [Theory]
    [InlineData(false, "9.0, 0.5, 0.25, 2.0", 0.5, 0.0625)]
    [InlineData(false, "9.0, 0.5, 0.25, -2.0", 0.5, 16)]
    [InlineData(false, "9.0, -0.5, 0.25, 2.0", 0, 0)]
    [InlineData(false, "9.0, 0.0, 0.25, 2.0", 0, 0)]
    [InlineData(false, "9.0, 0.5, -0.25, 2.0", 0.5, 0)]
    [InlineData(false, "9.0, 0.5, 0.0, 0.0", 0.5, 0)]
    [InlineData(true, "0.5, 0.25, 9.0, 2.0", 0.5, 0.0625)]
    [InlineData(true, "-0.5, 0.25, 9.0, 2.0", 0, 0)]
    [InlineData(true, "0.0, 0.25, 9.0, 0.0", 0, 0)]
    [InlineData(true, "0.5, -0.25, 9.0, 2.0", 0.5, 0)]
    [InlineData(true, "0.5, -0.25, 9.0, 0.0", 0.5, 1)]
    [InlineData(true, "0.5, 1.03125, 9.0, 500.0", 0.5, 51.355514f)]
    [InlineData(true, "0.5, 0.96875, 9.0, -500.0", 0.5, 58.196975f)]
    public void Lit_has_the_meaning_of_its_edition(bool classic, string k, float diffuse, float specular)
    {
        var expected = new Vector4(1, diffuse, specular, 1);

        $"{{ gl_FragColor = lit(vec4({k})); }}".ShouldGive(expected, classic);
        $"{{ gl_FragColor = lit(vec4({k}) * gl_Color[0]); }}".ShouldGive(expected, classic);
    }

    [Theory]
    [InlineData("if (x > 0.0) r = rsq(x);")]
    [InlineData("if (zero != 0.0) r = 1.0 / zero;")]
    [InlineData("if (x < 0.0) ; else r = x ^ 0.5;")]
    [InlineData("if (false) r = 1.0 / 0.0 + rsq(0) + -1.0 ^ 0.5;")]
    [InlineData("if (x < 0.0) ; else if (rsq(x) > 1.0) r = 3.0; else r = 4.0;")]
    [InlineData("if (x > 0.0) if (rsq(x) > 1.0) r = 3.0; else r = 4.0;")]
    [InlineData("if (x > 0.0) { int d = 2; if (rsq(x) > 1.0) d = 0; r = rsq(8 / d); }")]
    [InlineData("int i; while (i < 3 && x > 0.0) { r = r + rsq(x); i = i + 1; }")]
    [InlineData("vec2 v = vec2(rsq(x), 1.0); v = -v * v * 2.0; r = -v[1];")]
    [InlineData("vec4 v = vec4(1.0, 1.0, 0.0, rsq(x)); r = dp3(v, v);")]
    [InlineData("vec4 v = lit(vec4(rsq(x), 2.0, x, 1.0 / zero)); r = v[1] + v[2];")]
    [InlineData("vec2 v = vec2(rsq(x), rsq(x)); v[0] = 2.0; r = v[0];")]
    [InlineData("if (x > 0.0 && rsq(x) < 2.0 || rsq(x) < 2.0 && x > 0.0) r = 3.0;")]
    [InlineData("r = 3.0; if ((x < 0.0 || rsq(x) < 2.0) && (rsq(x) < 2.0 || x < 0.0)) r = 2.0;")]
    [InlineData("bvec2 b = bvec2(rsq(x) < 2.0, true) && bvec2(x > 0.0, rsq(x) < 2.0); if (b[0]) r = 3.0;")]
    public void An_undefined_value_stays_in_its_arm_and_its_component(string statements) =>
        $"{{ float x = gl_Color[1]; float zero = gl_Color[2]; float r = 2.0; {statements} gl_FragColor[0] = r; }}".ShouldGive(
            new Vector4(2, 0, 0, 0)
        );

    [Theory]
    [InlineData(4, "while (i < 64 && n < u) { n = n + 1.0; i = i + 1; }")]
    [InlineData(2, "while (n < u && i < 2) { n = n + 1.0; i = i + 1; }")]
    [InlineData(4, "while (!(n >= u || i == 9)) { n = n + 1.0; i = i + 1; }")]
    [InlineData(0, "while (false) n = 1.0;")]
    [InlineData(1, "bool again = u > 0.0; while (again) { n = n + 1.0; again = false; }")]
    [InlineData(3, "vec2 v = vec2(u, 0.0); while (v[1] < 3.0) v = v + vec2(u, 1.0); n = v[1];")]
    [InlineData(32, "vec2 v = vec2(u, 1.0); while (v[1] < 5.0) v = 2.0 * v; n = v[0];")]
    [InlineData(3, "bvec2 b = bvec2(u > 0.0, true); while (b[1]) { n = n + 1.0; b = b && bvec2(true, n < 3.0); }")]
    [InlineData(
        2,
        "ivec2 v; if (u > 0.0) v[0] = 1; while (v != ivec2(1, 2) && v[1] < 5) { v[1] = v[1] + 1; n = n + 1.0; }"
    )]
    [InlineData(3, "while (vec2(u, n) == vec2(u, 0.0)) n = n + 3.0;")]
    [InlineData(2, "while (dp3(vec4(n, n, n, u), vec4(1.0, 1.0, 1.0, u)) < 6.0) n = n + 1.0;")]
    [InlineData(3, "vec4 k; while (k[1] < 2.0) { k = lit(vec4(u, n, u, u)); n = n + k[0]; }")]
    [InlineData(2, "while (n < u ^ 0.0 + 1.0) n = n + 1.0;")]
    [InlineData(3, "while (i < 3) { if (u > 0.0) { i = i + 1; n = n + 1.0; } else i = 1 + i; }")]
    [InlineData(3, "while (i < 3) { if (u < 0.0) i = i + 1; else if (false) i = 0; else i = i + 1; n = n + 1.0; }")]
    [InlineData(4, "while (i < 6) { if (i / 2 * 2 == i) i = i + 3; else i = i - 1; n = n + 1.0; } n = n - 1.0;")]
    [InlineData(
        2,
        "ivec2 v; while (v[0] < 2) { if (u > 0.0) v = v + ivec2(1, 5); else v[0] = v[0] + 1; n = n + 1.0; }"
    )]
    [InlineData(
        3,
        "float top = 3.0; while (i < 2 && u > 0.0) { top = 1.0 + 2.0; i = i + 1; } while (n < top) n = n + 1.0;"
    )]
    [InlineData(6, "while (i < 4 && u > 0.0) { int j; while (j < i) { j = j + 1; n = n + 1.0; } i = i + 1; }")]
    [InlineData(3, "while (i < 3) { float fresh; fresh = fresh + 1.0; n = n + fresh; i = i + 1; }")]
    [InlineData(0, "if (i > 0) while (true) ;")]
    [InlineData(0, "if (u > 0.0 && false) { if (u > 1.0) while (u > 0.0) ; }")]
    [InlineData(1, "if (u > 0.0 || true) n = 1.0; else if (u > 1.0) while (true) ; else while (true) ;")]
    [InlineData(1, "if (u > 0.0) n = 1.0; else if (true) n = 2.0; else while (true) ;")]
    public void A_loop_is_followed_with_what_is_known(float expected, string statements) =>
        AroundLoop(statements).ShouldGive(new Vector4(expected, 0, 0, 0));

    [Theory]
    [InlineData("while (n < u) n = n + 1.0;")]
    [InlineData("while (i < 3 || u < 0.0) i = i + 1;")]
    [InlineData("while (i < 3) if (u > 0.0) i = i + 1;")]
    [InlineData("while (i < 3 && u > 0.0) i = i + 1; while (i < 5) i = i + 1;")]
    [InlineData("while (n < 1.0 / 0.0) n = n + 1.0;")]
    [InlineData("if (u < 0.0) while (true) ;")]
    [InlineData("while (i < 10001) i = i + 1;")]
    [InlineData("while (i < 5000) i = i + 1; while (i >= 0) i = i - 1;")]
    public void A_loop_with_no_bound_or_too_many_iterations_is_an_error(string statements) =>
        ShaderCompiler
            .Compile(AroundLoop(statements))
            .Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)
            .ShouldHaveSingleItem()
            .Code.ShouldStartWith("MG4");

    [Fact]
    public void A_shader_may_have_ten_thousand_iterations() =>
        ShouldBeKnown("int i; while (i < 5000) i = i + 1; while (i > 0) i = i - 1;", "i == 0");

    [Theory]
    [InlineData(9, "float a = b + c; float b = c * 2.0; float c = gl_Color[3] - 1.0; r = a;")]
    [InlineData(3, "float c = 1.0; float a = b + c; const float b = d; const float d = 2.0; r = a;")]
    [InlineData(2, "float b = 1.0; { float a = b; float b = a + b; r = b; }")]
    [InlineData(5, "{ float a = b; float b = 5.0; r = a; } float b = 7.0;")]
    [InlineData(6, "float a = 2.0; { a = 3.0; float a = a * 2.0; r = a; }")]
    [InlineData(2, "float a = 2.0; if (gl_Color[0] > 0.0) { int a = 3; a = 4; } r = a;")]
    [InlineData(4, "float a = 1.0; a = 4.0; float b = c; float c = a; r = b;")]
    public void A_name_means_the_declaration_that_the_rules_say(float expected, string statements) =>
        $"{{ float r; {statements} gl_FragColor[0] = r; }}".ShouldGive(new Vector4(expected, 0, 0, 0));

    [Fact]
    public void A_blend_between_equal_ends_stays_there_under_a_large_weight() =>
        "{ float a = 748.0 * gl_Color[0]; float b = 187.0 * gl_Color[3]; gl_FragColor[0] = a + (b - a) * (a * b + 1.0); }".ShouldGive(
            new Vector4(748, 0, 0, 0)
        );

    private static string AroundLoop(string statements) =>
        $"{{ float u = gl_Color[3]; float n; int i; {statements} gl_FragColor[0] = n; }}";

    /// <summary>No literal is this large, so the number is put together from its halves.</summary>
    private static string Spell(int value) =>
        Math.Abs((long)value) < 65536 ? $"{value}" : $"({value >> 16} * 65536 + {value & 0xFFFF})";

    /// <summary>
    /// Each component of the colour takes its own mix of operands that the compiler knows and does not know.
    /// </summary>
    private static string WithEachOperandKnownOrNot(string type, string a, string b, Func<string, string> assign)
    {
        var hidden =
            type == "int"
                ? $"int p = 11; int q = 13; if (gl_Color[0] > 0.0) p = {a}; if (gl_Color[1] < 0.0) q = {b};"
                : $"float p = {a} * gl_Color[0]; float q = {b} * gl_Color[0];";
        (string A, string B)[] mixes = [(a, b), ("p", b), (a, "q"), ("p", "q")];
        var scopes = mixes.Select(
            (mix, index) => $"{{ {type} a = {mix.A}; {type} b = {mix.B}; {assign($"gl_FragColor[{index}]")} }}"
        );
        return $"{{ {hidden}\n{string.Join('\n', scopes)} }}";
    }

    /// <summary>The loop compiles only if the compiler works out that the claim is true.</summary>
    private static void ShouldBeKnown(string statements, string claim) =>
        Judge.Compile($"{{ {statements} while (!({claim})) ; }}", new CompileOptions());
}
