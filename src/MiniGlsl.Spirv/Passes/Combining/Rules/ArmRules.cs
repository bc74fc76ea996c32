using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Moves what the arms of a select have in common out of it, so that only their difference is selected.
/// A value that is not chosen is never multiplied by zero in its place, because it may be undefined.
/// </summary>
internal static class ArmRules
{
    public static Draft? Apply(Id select, Drafter make)
    {
        var (_, selector, yes, no) = select;
        var condition = selector.Unsplatted();
        return make.IfSmaller(SameOperation(condition, yes, no, make))
            ?? (condition.Type.IsVector() ? null : make.IfNoLarger(OneLane(condition, yes, no, make)))
            ?? make.IfNoLarger(Update(new Choice(condition, true), yes, no, make))
            ?? make.IfNoLarger(Update(new Choice(condition, false), no, yes, make));
    }

    /// <summary><c>c ? a + x : a + y</c> is <c>a + (c ? x : y)</c>.</summary>
    private static Draft? SameOperation(Id condition, Id yes, Id no, Drafter make)
    {
        var form = yes.Form();
        if (form != no.Form() || !(Signature.IsHarmless(form) || form == Op.Dot))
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
            if (a.Type != b.Type || !CanSelect(condition, a.Type))
            {
                return null;
            }

            arguments[index] = make.Select(condition, a, b);
        }

        return make.Make(form, yes.Type, arguments);
    }

    private static bool CanSelect(Id condition, Id type) =>
        type.IsOrdinary() && (!condition.Type.IsVector() || condition.Type.LaneCount() == type.LaneCount());

    /// <summary>Vectors that differ in one lane need a select for that lane alone.</summary>
    private static Draft? OneLane(Id condition, Id yes, Id no, Drafter make)
    {
        if (!yes.Type.IsVector() || !(yes.IsMove() || no.IsMove()) || OnlyDifference(yes, no) is not { } lane)
        {
            return null;
        }

        var (ours, theirs) = (Lane.AllOf(yes), Lane.AllOf(no));
        var (packer, scalar) = (new Packer(make, effort: 0), yes.Type.LaneType());
        var chosen = make.Select(condition, packer.Pack([ours[lane]], scalar), packer.Pack([theirs[lane]], scalar));
        ours[lane] = theirs[lane] = default;
        var rest = make.Cheaper(packer.Pack(theirs, yes.Type), packer.Pack(ours, yes.Type));
        return make.Make(Op.CompositeInsert, yes.Type, [chosen, rest], (uint)lane);
    }

    private static int? OnlyDifference(Id a, Id b)
    {
        var (count, last) = (0, 0);
        for (var lane = 0; lane < a.Type.LaneCount(); lane++)
        {
            (count, last) = Lane.Of(a, lane).Trace() == Lane.Of(b, lane).Trace() ? (count, last) : (count + 1, lane);
        }

        return count == 1 ? last : null;
    }

    /// <summary><c>c ? x + y : x</c> is <c>x + (c ? y : 0)</c>, where the sum may join others.</summary>
    private static Draft? Update(Choice choice, Id after, Id before, Drafter make)
    {
        var (form, x, y) = after;
        (x, y) = y == before && Signature.Commutes(form) ? (y, x) : (x, y);
        return form switch
        {
            _ when !after.IsUsedOnce() || !CanSelect(choice.Condition, y.Type) => null,
            Op.VectorTimesScalar when before.HasValue(0) && Numbers.Of(x) is { IsFinite: true } => make.Multiply(
                x,
                choice.Of(y, orElse: 0, make)
            ),
            _ when x != before => null,

            // The sum of a product is better left to become an Fma.
            Op.FAdd when y.Opcode == Op.FMul && y.IsUsedOnce() => null,
            Op.FMul
                when y.Type.IsVector()
                    && !choice.Condition.Type.IsVector()
                    && Numbers.Of(y)?.OnlyValue() is { } scale => make.Multiply(x, choice.Of(scale, orElse: 1, make)),
            Op.FAdd or Op.FSub or Op.IAdd or Op.ISub or Op.VectorTimesScalar => make.Apply(
                form,
                x,
                choice.Of(y, orElse: Signature.NeutralOf(form)!.Value, make)
            ),
            _ => null,
        };
    }

    /// <summary>One arm of a select: the one that is taken when the condition has this truth.</summary>
    private readonly record struct Choice(Id Condition, bool Truth)
    {
        public Draft Of(Id value, int orElse, Drafter make) =>
            Truth
                ? make.Select(Condition, value, value.Type.Filled(orElse))
                : make.Select(Condition, value.Type.Filled(orElse), value);
    }
}
