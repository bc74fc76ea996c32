using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// A comparison that chooses between zero and a constant as <c>step</c>, which is 0 below an edge and 1 from there on.
/// </summary>
internal static class StepRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Op.Select, _) when AsStep(value, make) is ({ } step, var height) && height.HasValue(1) => make.IfSmaller(
                step
            ),
            (Op.FAdd, var left, var right) => make.IfSmaller(Added(right, left, make) ?? Added(left, right, make)),
            _ => null,
        };

    private static Draft? Added(Id select, Id addend, Drafter make) =>
        AsStep(select, make) switch
        {
            ({ } step, var height) when !height.HasValue(1) => make.Apply(Glsl.Fma, step, height, addend),
            _ => null,
        };

    private static (Draft? Step, Id Height) AsStep(Id select, Drafter make)
    {
        if (
            select is not (Op.Select, (var test, var left, var right), var yes, var no)
            || left.Type != select.Type
            || !left.Type.IsFloat()
        )
        {
            return (null, select);
        }

        var (edge, x, below, from) = test.Tests() switch
        {
            Relation.Less => (right, left, yes, no),
            Relation.Greater => (left, right, yes, no),
            Relation.GreaterOrEqual => (right, left, no, yes),
            Relation.LessOrEqual => (left, right, no, yes),
            _ => (select, select, select, select),
        };
        return (
            below.HasValue(0) && Numbers.Of(from) is { IsFinite: true } ? make.Apply(Glsl.Step, edge, x) : null,
            from
        );
    }
}
