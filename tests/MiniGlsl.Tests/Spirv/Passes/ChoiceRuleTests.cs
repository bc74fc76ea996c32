namespace MiniGlsl.Tests.Spirv.Passes;

public class ChoiceRuleTests
{
    [Theory]
    [InlineData("Select(true, x, y)", "x")]
    [InlineData("Select(p, x, x)", "x")]
    [InlineData("Select(LogicalNot(p), x, y)", "Select(p, y, x)")]
    [InlineData("Select(IEqual(m, n), m, n)", "n")]
    [InlineData("Select(p, Select(p, x, y), z)", "Select(p, x, z)")]
    [InlineData("Select(p, x, Select(p, y, z))", "Select(p, x, z)")]
    [InlineData("Select(p, Select(q, x, y), y)", "Select(LogicalAnd(p, q), x, y)")]
    [InlineData("Select(p, Select(q, x, y), x)", "Select(Select(p, q, true), x, y)")]
    [InlineData("Select(p, x, Select(q, x, y))", "Select(LogicalOr(p, q), x, y)")]
    [InlineData("Select(p, y, Select(q, x, y))", "Select(Select(p, false, q), x, y)")]
    [InlineData("Select(Construct(p, p, p, p), u, v)", "Select(p, u, v)")]
    public void Selects_are_decided_or_joined(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("Select(p, FMul(x, y), FMul(z, x))", "FMul(x, Select(p, y, z))")]
    [InlineData("Select(p, Insert(x, u, 1), Insert(y, u, 1))", "Insert(Select(p, x, y), u, 1)")]
    [InlineData("Select(p, IAdd(n, m), n)", "IAdd(n, Select(p, m, 0))")]
    [InlineData("Select(p, u, FMul(u, [0.5, 0.5, 0.5, 0.5]))", "TimesScalar(u, Select(p, 1.0, 0.5))")]
    [InlineData("Select(p, TimesScalar([1.0, 2.0], x), [0.0, 0.0])", "TimesScalar([1.0, 2.0], Select(p, x, 0.0))")]
    public void Only_what_differs_between_the_arms_is_selected(string before, string after) =>
        before.ShouldCombineTo(after);

    [Theory]
    [InlineData(
        "Select(Construct(LogicalNot(p), LogicalNot(p), LogicalNot(p), LogicalNot(p)), u, v)",
        "Select(Construct(p, p, p, p), v, u)"
    )]
    [InlineData(
        "TimesScalar(Select(Construct(p, p), [1.0, 2.0], [3.0, 4.0]), 2.0)",
        "Select(Construct(p, p), [2.0, 4.0], [6.0, 8.0])"
    )]
    public void Before_SPIR_V_1_4_a_vector_keeps_a_vector_condition(string before, string after) =>
        before.ShouldCombineTo(after, new(1, 0));

    [Theory]
    [InlineData("IAdd(Select(p, 1, 2), 3)", "Select(p, 4, 5)")]
    [InlineData("IMul(Select(p, 2, 3), Select(p, 5, 7))", "Select(p, 10, 21)")]
    [InlineData("SDiv(12, Select(p, 2, Select(q, 3, 4)))", "Select(p, 6, Select(q, 4, 3))")]
    [InlineData("IEqual(Select(p, 1, 2), 2)", "LogicalNot(p)")]
    public void Arithmetic_on_chosen_constants_is_done_for_each_case(string before, string after) =>
        before.ShouldCombineTo(after);

    [Theory]
    [InlineData("Select(FOrdLessThan(x, y), x, y)", "FMin(x, y)")]
    [InlineData("Select(FOrdGreaterThanEqual(x, y), x, y)", "FMax(y, x)")]
    [InlineData("Select(SLessThan(n, 0), 0, n)", "SMax(n, 0)")]
    [InlineData("Select(FOrdLessThan(x, 0.0), FMul(x, -1.0), x)", "FAbs(x)")]
    [InlineData("Select(FOrdGreaterThan(x, y), FSub(x, y), FSub(y, x))", "FAbs(FSub(x, y))")]
    [InlineData("FMin(FMax(x, 0.0), 1.0)", "FClamp(x, 0.0, 1.0)")]
    [InlineData("Select(FOrdLessThan(x, 0.0), 0.0, Select(FOrdGreaterThan(x, 1.0), 1.0, x))", "FClamp(x, 0.0, 1.0)")]
    [InlineData("Select(FOrdGreaterThan(x, 1.0), 1.0, Select(FOrdLessThan(x, 0.0), 0.0, x))", "FClamp(x, 0.0, 1.0)")]
    [InlineData("Select(FOrdGreaterThan(x, 0.0), FMin(x, 1.0), 0.0)", "FClamp(x, 0.0, 1.0)")]
    [InlineData("Select(SLessThan(n, 9), SMax(n, 2), 9)", "SClamp(n, 2, 9)")]
    [InlineData("FMax(FMul(x, x), 0.0)", "FMul(x, x)")]
    [InlineData("FMin(FMax(x, 2.0), 1.0)", "1.0")]
    [InlineData("Select(FOrdLessThan(x, y), 0.0, 1.0)", "Step(y, x)")]
    [InlineData("Select(FOrdGreaterThanEqual(x, 2.0), FSub(x, 2.0), x)", "Fma(Step(2.0, x), -2.0, x)")]
    public void A_comparison_and_a_select_are_one_instruction(string before, string after) =>
        before.ShouldCombineTo(after);

    [Theory]
    [InlineData("FOrdLessThan(FSub(x, y), 0.0)", "FOrdLessThan(x, y)")]
    [InlineData("FOrdLessThan(FMul(x, 4.0), 1.0)", "FOrdLessThan(x, 0.25)")]
    [InlineData("FOrdLessThan(FMul(x, -1.0), 1.0)", "FOrdGreaterThan(x, -1.0)")]
    [InlineData("IEqual(IAdd(n, 2), 5)", "IEqual(n, 3)")]
    [InlineData("FOrdGreaterThan(FAdd(FMul(x, x), 1.0), 0.5)", "true")]
    [InlineData("LogicalAnd(FOrdGreaterThan(x, -0.5), FOrdLessThan(x, 0.5))", "FOrdLessThan(FAbs(x), 0.5)")]
    [InlineData("LogicalOr(SLessThan(n, 1), SLessThan(n, 3))", "SLessThan(n, 3)")]
    public void Comparisons_lose_their_arithmetic(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("LogicalNot(FOrdEqual(x, y))", "FUnordNotEqual(x, y)")]
    [InlineData("LogicalOr(LogicalAnd(p, q), LogicalNot(LogicalOr(p, q)))", "LogicalEqual(p, q)")]
    [InlineData("LogicalNot(LogicalOr(LogicalAnd(p, q), LogicalNot(LogicalOr(p, q))))", "LogicalNotEqual(p, q)")]
    [InlineData("LogicalOr(p, LogicalAnd(p, q))", "p")]
    [InlineData("LogicalAnd(p, LogicalNot(p))", "false")]
    [InlineData("LogicalOr(LogicalAnd(p, q), LogicalAnd(p, r))", "LogicalAnd(p, LogicalOr(q, r))")]
    [InlineData("LogicalAnd(LogicalNot(p), q)", "Select(p, false, q)")]
    [InlineData("Select(p, q, false)", "LogicalAnd(p, q)")]
    [InlineData("LogicalOr(SLessThan(n, m), SGreaterThanEqual(n, m))", "true")]
    public void Logic_is_written_with_the_fewest_gates(string before, string after) => before.ShouldCombineTo(after);

    [Theory]
    [InlineData("Select(p, TimesScalar(Construct(InverseSqrt(x), y), z), [0.0, 0.0])")]
    [InlineData("Select(FOrdGreaterThan(x, 0.0), FMul(x, InverseSqrt(y)), 0.0)")]
    [InlineData("LogicalAnd(FOrdGreaterThan(x, 0.0), FOrdGreaterThan(Pow(y, z), 0.0))")]
    [InlineData("SDiv(12, Select(p, 3, Select(q, n, 1)))")]
    [InlineData("FMin(FMax(x, y), z)")]
    [InlineData("SLessThan(IAdd(n, 1), 0)")]
    public void No_undefined_value_gets_out_and_no_bounds_cross(string formula) => formula.ShouldStay();
}
