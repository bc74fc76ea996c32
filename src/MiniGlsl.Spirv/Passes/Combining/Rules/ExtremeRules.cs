using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>A comparison and a select as <c>min</c>, <c>max</c>, <c>clamp</c> or <c>abs</c>.</summary>
internal static class ExtremeRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Op.Select, (var test, var left, var right), var yes, var no) when left.Type == value.Type =>
                test.Tests() switch
                {
                    Relation.Less or Relation.LessOrEqual => OfSelect(left, right, yes, no, make),
                    Relation.Greater or Relation.GreaterOrEqual => OfSelect(right, left, yes, no, make),
                    _ => null,
                },
            (Glsl.FAbs or Glsl.SAbs, var x) when ValueRange.Of(x).Low >= 0 => x,
            (Glsl.FAbs, (Op.FNegate, var x)) => make.Apply(Glsl.FAbs, x),
            (Glsl.FMin or Glsl.SMin, var a, var b) => Ordered(a, b) ? a
            : Ordered(b, a) ? b
            : Clamped(a, null, b, make),
            (Glsl.FMax or Glsl.SMax, var a, var b) => Ordered(a, b) ? b
            : Ordered(b, a) ? a
            : Clamped(a, b, null, make),
            _ => null,
        };

    private static bool Ordered(Id low, Id high) => ValueRange.Of(low).High <= ValueRange.Of(high).Low;

    private static Op Min(Id value) => value.Type.IsFloat() ? Glsl.FMin : Glsl.SMin;

    private static Op Max(Id value) => value.Type.IsFloat() ? Glsl.FMax : Glsl.SMax;

    /// <summary>Rewrites <c>low &lt; high ? yes : no</c>.</summary>
    private static Draft? OfSelect(Id low, Id high, Id yes, Id no, Drafter make)
    {
        var abs = low.Type.IsFloat() ? Glsl.FAbs : Glsl.SAbs;
        return low switch
        {
            _ when (yes, no) == (low, high) => make.Apply(Min(low), low, high),
            _ when (yes, no) == (high, low) => make.Apply(Max(low), low, high),
            _ when AreOpposite(yes, no) && IsDifference(yes, high, low) => make.Apply(abs, yes),
            _ when AreOpposite(yes, no) && IsDifference(no, low, high) => make.Apply(abs, no),

            // x < bound ? bound : min(x, top), which is how an else-if clamps, and the three ways to turn that round.
            _ when yes == high && no.Form() == Min(low) && no.Argument(0) == low => Clamped(no, high, null, make),
            _ when yes == low && no.Form() == Max(low) && no.Argument(0) == high => Clamped(no, null, low, make),
            _ when no == low && yes.Form() == Min(low) && yes.Argument(0) == high => Clamped(yes, low, null, make),
            _ when no == high && yes.Form() == Max(low) && yes.Argument(0) == low => Clamped(yes, null, high, make),
            _ => null,
        };
    }

    /// <summary>
    /// Whether a value has the sign of <c>a - b</c>. An integer difference may wrap, and so does not.
    /// </summary>
    private static bool IsDifference(Id value, Id a, Id b) =>
        (value == a && b.HasValue(0)) || (value is (Op.FSub, var x, var y) && (x, y) == (a, b));

    private static bool AreOpposite(Id a, Id b) =>
        (a is (Op.FNegate or Op.SNegate, var x) && x == b)
        || (b is (Op.FNegate or Op.SNegate, var y) && y == a)
        || (a is (Op.FSub, var p, var q) && b is (Op.FSub, var r, var s) && (p, q) == (s, r));

    /// <summary>Adds one bound to a value that has the other. A clamp is undefined if its bounds cross.</summary>
    private static Draft? Clamped(Id bounded, Id? low, Id? high, Drafter make)
    {
        var (form, x, bound) = bounded;
        return form == (low is null ? Max(bounded) : Min(bounded)) && Ordered(low ?? bound, high ?? bound)
            ? make.Apply(x.Type.IsFloat() ? Glsl.FClamp : Glsl.SClamp, x, low ?? bound, high ?? bound)
            : null;
    }
}
