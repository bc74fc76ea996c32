namespace MiniGlsl.Tests.Spirv.Passes;

public class VectorRuleTests
{
    [Theory]
    [InlineData("Extract(Construct(x, y, z), 1)", "y")]
    [InlineData("Extract(Insert(x, u, 2), 2)", "x")]
    [InlineData("Extract(Insert(x, u, 2), 1)", "Extract(u, 1)")]
    [InlineData("Extract(Shuffle(u, v, 0, 6), 1)", "Extract(v, 2)")]
    [InlineData("Extract(Select(p, Insert(x, u, 0), u), 3)", "Extract(u, 3)")]
    [InlineData("ExtractDynamic(Construct(x, y), 1)", "y")]
    [InlineData("Extract(FMul(Construct(x, y), Construct(z, w)), 0)", "FMul(x, z)")]
    [InlineData("Extract(FNegate(Construct(x, y)), 0); Extract(FNegate(Construct(x, y)), 1)", "FNegate(x); FNegate(y)")]
    public void A_lane_is_read_where_it_was_made(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("Insert(z, Insert(y, Insert(x, [0.0, 0.0, 0.0, 1.0], 0), 1), 2)", "Construct(x, y, z, 1.0)")]
    [InlineData("Insert(Extract(v, 0), Insert(Extract(v, 1), u, 0), 1)", "Shuffle(v, u, 1, 0, 6, 7)")]
    [InlineData("Construct(Extract(u, 0), Extract(u, 1), Extract(u, 2), Extract(u, 3))", "u")]
    [InlineData("Construct(Extract(u, 2), Extract(u, 1), 1.0)", "Shuffle(u, [1.0, 1.0, 1.0], 2, 1, 6)")]
    [InlineData("Construct(Extract(u, 0), x, Extract(u, 2), Extract(u, 3))", "Insert(x, u, 1)")]
    [InlineData("Shuffle(Shuffle(u, u, 3, 2, 1, 0), v, 3, 2, 1, 0)", "u")]
    public void A_vector_is_put_together_at_once(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData(
        "Construct(FMul(Extract(u, 0), x), FMul(x, Extract(u, 1)), FMul(Extract(u, 2), x), FMul(Extract(u, 3), x))",
        "TimesScalar(u, x)"
    )]
    [InlineData("Insert(FAdd(Extract(u, 1), x), u, 1)", "FAdd(u, Construct(0.0, x, 0.0, 0.0))")]
    [InlineData(
        "Insert(FMul(Extract(u, 0), 3.0), Insert(FNegate(Extract(u, 1)), u, 1), 0)",
        "FMul(u, [3.0, -1.0, 1.0, 1.0])"
    )]
    [InlineData(
        "FAdd(FAdd(u, Construct(x, 0.0, 0.0, 0.0)), Construct(0.0, y, z, 0.0))",
        "FAdd(u, Construct(x, y, z, 0.0))"
    )]
    [InlineData("FSub(Shuffle(u, u, 2, 0), Shuffle(v, v, 2, 0))", "Shuffle(FSub(u, v), FSub(u, v), 2, 0)")]
    [InlineData(
        "FAdd(Extract(u, 0), 1.0); FAdd(Extract(u, 1), 2.0)",
        "Extract(FAdd(u, [1.0, 2.0, 1.0, 1.0]), 0); Extract(FAdd(u, [1.0, 2.0, 1.0, 1.0]), 1)"
    )]
    public void Like_scalar_operations_are_one_vector_operation(string before, string after) =>
        before.ShouldCombineTo(after);

    [Theory]
    [InlineData(
        "Fma(Extract(u, 1), Extract(v, 1), FMul(Extract(u, 0), Extract(v, 0)))",
        "Dot(Shuffle(u, u, 0, 1), Shuffle(v, v, 0, 1))"
    )]
    [InlineData("FAdd(FMul(Extract(u, 2), 0.5), FMul(Extract(u, 0), 3.0))", "Dot(Shuffle(u, u, 0, 2), [3.0, 0.5])")]
    [InlineData(
        "FAdd(FAdd(FAdd(Extract(u, 0), Extract(u, 1)), Extract(u, 2)), Extract(u, 3))",
        "Dot(u, [1.0, 1.0, 1.0, 1.0])"
    )]
    [InlineData(
        "LogicalOr(FOrdLessThan(Extract(u, 0), 0.0), FOrdGreaterThan(Extract(v, 1), 1.0))",
        "Any(FOrdLessThan(Shuffle(u, [1.0, 1.0], 0, 5), Shuffle(v, [0.0, 0.0], 4, 1)))"
    )]
    [InlineData("LogicalNot(All(FOrdEqual(u, v)))", "Any(FUnordNotEqual(u, v))")]
    [InlineData("All(FOrdEqual(Construct(x, y, 1.0), Construct(x, z, 1.0)))", "FOrdEqual(y, z)")]
    public void Sums_and_chains_over_lanes_are_one_instruction(string before, string after) =>
        before.ShouldCombineTo(after);

    [Theory]
    [InlineData("Construct(FAdd(x, y), FAdd(z, w))")]
    [InlineData("Construct(SDiv(6, n), SDiv(7, n), 0)")]
    public void What_would_not_be_fewer_or_could_divide_by_zero_stays(string formula) => formula.ShouldStay();
}
