using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Selects that are decided or nested. No rule here lets the value of an arm out unless that arm is chosen.
/// </summary>
internal static class SelectRules
{
    public static Draft? Apply(Id select, Drafter make)
    {
        var (_, selector, yes, no) = select;
        var condition = selector.Unsplatted();
        return condition switch
        {
            _ when condition.HasValue(1) || yes == no => yes,
            _ when condition.HasValue(0) => no,
            _ when condition != selector && select.Module.Version.IsAtLeast(1, 4) => make.Select(condition, yes, no),
            (Op.LogicalNot, var opposite) => make.IfNoLarger(make.Select(opposite, no, yes)),
            (var test, var left, var right) when (left, right) == (yes, no) || (left, right) == (no, yes) =>
                test.Tests() switch
                {
                    Relation.Equal => no,
                    Relation.NotEqual => yes,
                    _ => (Draft?)null,
                },
            _ => make.IfNoLarger(Nested(condition, yes, no, make) ?? Nested(condition, no, yes, make, isSwapped: true)),
        };
    }

    /// <summary>
    /// Looks for a select in <paramref name="arm"/> that has the same condition, or shares the other arm.
    /// </summary>
    private static Draft? Nested(Id outer, Id arm, Id other, Drafter make, bool isSwapped = false)
    {
        if (
            arm is not (Op.Select, var selector, var a, var b)
            || selector.Unsplatted() is var inner && inner.Type != outer.Type
        )
        {
            return null;
        }

        if (inner == outer)
        {
            return isSwapped ? make.Select(outer, other, b) : make.Select(outer, a, other);
        }

        if (arm.Type.IsBool() || (other != a && other != b))
        {
            return null;
        }

        // Two selects between the same two values are one, on a condition that other variables may share.
        var picksFirst = (isSwapped, other == a) switch
        {
            (true, true) => make.Apply(Op.LogicalOr, outer, inner),
            (true, false) => make.Select(outer, outer.Type.Filled(0), inner),
            (false, true) => make.Select(outer, inner, outer.Type.Filled(1)),
            (false, false) => make.Apply(Op.LogicalAnd, outer, inner),
        };
        return make.Select(picksFirst, a, b);
    }
}
