using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>Sums with like terms, several constants, needless signs or a common factor.</summary>
internal static class SumRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        make.Regroup(value)
        ?? value switch
        {
            // As a sum, it may end an Fma.
            (Op.FSub, var x, var k) when k.IsConstant() => make.IfNoLarger(
                make.Apply(Op.FAdd, x, make.Apply(Op.FNegate, k))
            ),
            (Op.ISub, var x, var k) when k.IsConstant() => make.Apply(Op.IAdd, x, make.Apply(Op.SNegate, k)),
            (Op.FAdd, var x, (Op.FNegate, var y)) => make.Apply(Op.FSub, x, y),
            (Op.FAdd, (Op.FNegate, var y), var x) => make.Apply(Op.FSub, x, y),
            (Op.FSub, var x, (Op.FNegate, var y)) => make.Apply(Op.FAdd, x, y),
            (Op.FSub, var zero, var x) when zero.HasValue(0) => make.Apply(Op.FNegate, x),
            (Op.FAdd or Op.FSub or Op.IAdd or Op.ISub, var left, var right) => make.IfSmaller(
                Factored(value.Opcode, left, right, make)
            ),
            _ => null,
        };

    /// <summary><c>a * x + a * y</c> is <c>a * (x + y)</c>.</summary>
    private static Draft? Factored(Op sum, Id left, Id right, Drafter make)
    {
        var ((form, a, b), (otherForm, c, d)) = (left, right);
        return form switch
        {
            _ when form != otherForm || form is not (Op.IMul or Op.FMul or Op.VectorTimesScalar or Op.FDiv) => null,
            _ when b == d => make.Apply(form, make.Apply(sum, a, c), b),
            Op.FDiv => null,
            _ when a == c => make.Apply(form, a, make.Apply(sum, b, d)),
            _ when a == d => make.Apply(form, a, make.Apply(sum, b, c)),
            _ when b == c => make.Apply(form, b, make.Apply(sum, a, d)),
            _ => null,
        };
    }
}
