namespace MiniGlsl.Tests.Spirv.Passes;

public class ArithmeticRuleTests
{
    [Theory]
    [InlineData("FAdd(0.0, x)", "x")]
    [InlineData("FMul(x, 1.0)", "x")]
    [InlineData("FMul(x, 0.0)", "0.0")]
    [InlineData("TimesScalar(u, 1.0)", "u")]
    [InlineData("SDiv(n, 1)", "n")]
    [InlineData("BitwiseXor(n, n)", "0")]
    [InlineData("BitwiseOr(BitwiseOr(n, 1), 6)", "BitwiseOr(n, 7)")]
    [InlineData("FMin(x, x)", "x")]
    [InlineData("FMul(FMul(x, -1.0), -1.0)", "x")]
    [InlineData("FMix(x, y, 1.0)", "y")]
    [InlineData("Fma(x, 0.0, y)", "y")]
    [InlineData("Fma(x, y, 0.0)", "FMul(x, y)")]
    [InlineData("Fma(x, -1.0, y)", "FSub(y, x)")]
    [InlineData("FOrdLessThan(1.0, x)", "FOrdGreaterThan(x, 1.0)")]
    public void Identities_go(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("FAdd(x, FMul(y, -1.0))", "FSub(x, y)")]
    [InlineData("FMul(FSub(x, y), -1.0)", "FSub(y, x)")]
    [InlineData("FSub(FAdd(x, y), x)", "y")]
    [InlineData("FAdd(FAdd(FAdd(x, 1.0), y), 2.0)", "FAdd(FAdd(x, y), 3.0)")]
    [InlineData("FAdd(FMul(x, 3.0), x)", "FMul(x, 4.0)")]
    [InlineData("IAdd(IMul(IAdd(IMul(n, 3), 1), 3), 2)", "IAdd(IMul(n, 9), 5)")]
    [InlineData("IMul(IMul(n, 65536), 65536)", "0")]
    [InlineData("ISub(IMul(n, 5), IMul(m, 5))", "IMul(ISub(n, m), 5)")]
    [InlineData("FSub(TimesScalar(u, x), TimesScalar(v, x))", "TimesScalar(FSub(u, v), x)")]
    public void Sums_gather_their_terms(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("FMul(FMul(x, 2.0), FMul(y, 3.0))", "FMul(FMul(y, x), 6.0)")]
    [InlineData("FMul(FNegate(x), FNegate(y))", "FMul(y, x)")]
    [InlineData("FDiv(x, 4.0)", "FMul(x, 0.25)")]
    [InlineData("FMul(x, FDiv(1.0, y))", "FDiv(x, y)")]
    [InlineData("FMul(u, Construct(x, x, x, x))", "TimesScalar(u, x)")]
    [InlineData("TimesScalar(TimesScalar(u, x), y)", "TimesScalar(u, FMul(x, y))")]
    [InlineData("TimesScalar([1.0, 1.0], x)", "Construct(x, x)")]
    [InlineData("Dot(u, [0.0, 0.0, 1.0, 0.0])", "Extract(u, 2)")]
    public void Products_gather_their_constants(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("Pow(FAbs(x), 2.0)", "FMul(x, x)")]
    [InlineData("FMul(Pow(FAbs(x), 3.0), FSign(x))", "FMul(FMul(x, x), x)")]
    [InlineData("FMul(Pow(FAbs(x), 1.0), FSign(x))", "x")]
    [InlineData("FMul(Pow(FAbs(x), -1.0), FSign(x))", "FDiv(1.0, x)")]
    [InlineData("Pow(x, 0.5)", "Sqrt(x)")]
    [InlineData("Pow(x, -0.5)", "InverseSqrt(x)")]
    [InlineData("FDiv(1.0, InverseSqrt(x))", "Sqrt(x)")]
    [InlineData("FMul(InverseSqrt(x), x)", "Sqrt(x)")]
    public void Known_powers_are_products_and_roots(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("FAdd(z, FMul(x, y))", "Fma(x, y, z)")]
    [InlineData("FSub(FMul(x, y), 2.0)", "Fma(x, y, -2.0)")]
    [InlineData("FSub(z, FMul(x, 3.0))", "Fma(x, -3.0, z)")]
    [InlineData("FAdd(FDiv(x, 5.0), y)", "Fma(x, 0.2, y)")]
    [InlineData("FMul(FSub(x, 0.5), 3.0)", "Fma(x, 3.0, -1.5)")]
    [InlineData("FMul(x, FAdd(y, 1.0))", "Fma(x, y, x)")]
    [InlineData("FAdd(FMul(x, y), z); FAdd(FMul(x, y), w)", "Fma(x, y, z); Fma(x, y, w)")]
    [InlineData("FAdd(FMul(x, FSub(1.0, z)), FMul(z, y))", "FMix(x, y, z)")]
    [InlineData("FAdd(x, FMul(FSub(y, x), Fract(z)))", "FMix(x, y, Fract(z))")]
    public void A_product_and_a_sum_fuse(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("FAdd!(FMul(x, y), z)")]
    [InlineData("FAdd(FMul!(x, y), z)")]
    [InlineData("FSub!(FAdd!(x, y), x)")]
    [InlineData("FMul!(x, 0.0)")]
    [InlineData("Construct(FAdd!(Extract(u, 0), 1.0), FAdd!(Extract(u, 1), 1.0))")]
    public void NoContraction_is_honoured(string formula) => formula.ShouldStay();

    [Theory]
    [InlineData("FAdd(FAdd(x, 8388608.0), -8388608.0)")]
    [InlineData("FMul(FAdd(x, -0.1), 0.3)")]
    [InlineData("FDiv(x, 3.0)")]
    [InlineData("IMul(SDiv(n, 3), 3)")]
    [InlineData("SDiv(n, Select(IEqual(m, 0), 1, m))")]
    [InlineData("FUnordNotEqual(x, x)")]
    public void What_would_change_a_result_stays(string formula) => formula.ShouldStay();
}
