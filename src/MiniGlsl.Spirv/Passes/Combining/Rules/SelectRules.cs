using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>Selects that are decided, nested, or alike in both arms. No rule here lets an arm's value out unless it is chosen.</summary>
internal static class SelectRules
{
    public static Draft? Apply(Id select, Drafter make)
    {
        var (_, selector, yes, no) = select;
        var condition = selector.Unsplatted();
        return condition switch
        {
            _ when condition.HasValue(1) || yes == no || no.Opcode == Op.Undef && yes.IsConstant() => yes,
            _ when condition.HasValue(0) || yes.Opcode == Op.Undef && no.IsConstant() => no,
            _ when condition != selector && select.Module.Version.IsAtLeast(1, 4) => make.Select(condition, yes, no),
            (Op.LogicalNot, var opposite) => make.IfNoLarger(make.Select(opposite, no, yes)),
            (var form, var left, var right) when form.Tests() is Relation.Equal or Relation.NotEqual
                && ((left, right) == (yes, no) || (left, right) == (no, yes)) => form.Tests() == Relation.Equal ? no : yes,
            _ => Nested(condition, yes, no, make) ?? make.IfSmaller(Factored(condition, yes, no, make)),
        };
    }

    /// <summary><c>(c ? 1 : 2) + 3</c> is <c>c ? 4 : 5</c>.</summary>
    public static Draft? FoldIntoArms(Id value, Drafter make)
    {
        const int MostLevels = 3;
        var form = value.Form();
        return form == Op.Select || Signature.Of(form) is null || !AreConstantsOrSelects(value.Definition.Arguments())
            ? null
            : make.IfNoLarger(FoldIntoArms(form, value.Type, value.Definition.Arguments().ToArray(), MostLevels, make));
    }

    private static bool AreConstantsOrSelects(ReadOnlySpan<Operand> arguments)
    {
        foreach (var argument in arguments)
        {
            if (argument.Id!.Opcode != Op.Select && !argument.Id.IsConstant())
            {
                return false;
            }
        }

        return true;
    }

    private static Draft? FoldIntoArms(Op form, Id type, Operand[] arguments, int levels, Drafter make)
    {
        if (Array.Find(arguments, argument => !argument.Id!.IsConstant()).Id is not { } unknown)
        {
            return ConstantFolder.Fold(form, type, arguments) is { } folded ? (Draft)folded : null;
        }

        if (levels == 0 || unknown is not (Op.Select, var selector))
        {
            return null;
        }

        var condition = selector.Unsplatted();
        return Arm(true) is { } yes && Arm(false) is { } no ? make.Select(condition, yes, no) : null;

        Draft? Arm(bool taken) => FoldIntoArms(
            form, type, Array.ConvertAll(arguments, argument => (Operand)Given(argument.Id!, condition, taken)), levels - 1, make);
    }

    /// <summary>What a value is where a condition is known.</summary>
    private static Id Given(Id value, Id condition, bool truth) =>
        value.Opcode == Op.Select && value is (Op.Select, var selector, var yes, var no) && selector.Unsplatted() == condition
            ? (truth ? yes : no)
            : value;

    private static Draft? Nested(Id condition, Id yes, Id no, Drafter make)
    {
        var (knownYes, knownNo) = (Given(yes, condition, true), Given(no, condition, false));
        return knownYes != yes || knownNo != no
            ? make.IfNoLarger(make.Select(condition, knownYes, knownNo))
            : make.IfNoLarger(SharingAnArm(condition, yes, no, make));
    }

    /// <summary>Two selects between the same two values are one, on a condition that other variables may share.</summary>
    private static Draft? SharingAnArm(Id outer, Id yes, Id no, Drafter make)
    {
        if (yes.Type.IsBool())
        {
            return null;
        }

        if (no is (Op.Select, var second, var a, var b) && second.Unsplatted() is var next && next.Type == outer.Type && (yes == a || yes == b))
        {
            return yes == a
                ? make.Select(make.Apply(Op.LogicalOr, outer, next), a, b)
                : make.Select(make.Select(outer, outer.Type.Filled(0), next), a, b);
        }

        if (yes is (Op.Select, var nested, var c, var d) && nested.Unsplatted() is var inner && inner.Type == outer.Type && (no == c || no == d))
        {
            return no == d
                ? make.Select(make.Apply(Op.LogicalAnd, outer, inner), c, d)
                : make.Select(make.Select(outer, inner, outer.Type.Filled(1)), c, d);
        }

        return null;
    }

    /// <summary><c>c ? a + x : a + y</c> is <c>a + (c ? x : y)</c>.</summary>
    private static Draft? Factored(Id condition, Id yes, Id no, Drafter make)
    {
        var form = yes.Form();
        if (form != no.Form() || !(Signature.IsHarmless(form) || form == Op.Dot) || (condition.Type.IsVector() && form == Op.VectorTimesScalar))
        {
            return null;
        }

        var (ours, theirs) = (yes.Definition.Arguments().ToArray(), no.Definition.Arguments().ToArray());
        if (Signature.Commutes(form) && (ours[0] == theirs[1] || ours[1] == theirs[0]))
        {
            (theirs[0], theirs[1]) = (theirs[1], theirs[0]);
        }

        var arguments = new Draft[ours.Length];
        for (var index = 0; index < ours.Length; index++)
        {
            var (a, b) = (ours[index].Id!, theirs[index].Id!);
            if (a.Type != b.Type || !a.Type.IsOrdinary() || (condition.Type.IsVector() && a.Type.LaneCount() != condition.Type.LaneCount()))
            {
                return null;
            }

            arguments[index] = make.Select(condition, a, b);
        }

        return make.Make(form, yes.Type, arguments);
    }
}
