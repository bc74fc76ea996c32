using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>
/// Writes the operation of one lane in the form of another's, so that one vector instruction can do both.
/// </summary>
internal static class Spellings
{
    /// <summary>
    /// An operation as its leader is written, with its operands in the order that best matches the leader's.
    /// </summary>
    public static LaneOperation? Nearest(LaneOperation operation, LaneOperation leader) =>
        (operation.Form, leader.Form) switch
        {
            _ when !HaveSameTypes(operation, leader) => null,
            (Op.FAdd, Glsl.Fma) => Best(leader, Rewritten(operation, Glsl.Fma), Rewritten(operation.Swapped, Glsl.Fma)),
            _ => Best(leader, Rewritten(operation, leader.Form)),
        };

    /// <summary>The same for a lane that the leader's operation must leave as it is: <c>x + 0</c>, say.</summary>
    public static LaneOperation? Idle(Lane lane, LaneOperation leader) =>
        leader.Form switch
        {
            Op.Select => new(Op.Select, leader.First, lane, lane),
            Glsl.Fma when Number(lane, 0) is var zero => Best(
                leader,
                new(Glsl.Fma, lane, Number(lane, 1), zero),
                new(Glsl.Fma, zero, zero, lane)
            ),
            var form when Signature.NeutralOf(form) is { } neutral => Best(
                leader,
                new(form, lane, Number(lane, neutral))
            ),
            _ => null,
        };

    public static bool CanWrite(LaneOperation operation, LaneOperation leader) =>
        HaveSameTypes(operation, leader) && Rewritten(operation, leader.Form) is not null;

    private static bool HaveSameTypes(LaneOperation a, LaneOperation b) =>
        a.First.Source is { } x && b.First.Source is { } y && x.Type.LaneType() == y.Type.LaneType();

    private static LaneOperation? Rewritten(LaneOperation operation, Op form)
    {
        var (own, a, b, _) = operation;
        return (own, form) switch
        {
            _ when own == form => operation,
            _ when own.Mirrored() == form => new(form, b, a),
            (Op.FNegate, Op.FMul) or (Op.SNegate, Op.IMul) => new(form, a, Number(a, -1)),
            (Op.FNegate, Op.FSub) or (Op.SNegate, Op.ISub) => new(form, Number(a, 0), a),
            (Op.FAdd, Op.FSub) when b.IsConstant && Numbers.Of(b.Source!) is { } k => new(
                form,
                a,
                Lane.Of((-k).ToConstant())
            ),
            (Op.FMul, Op.FDiv) when b.IsConstant && Numbers.Of(b.Source!) is { IsPowerOfTwo: true } k => new(
                form,
                a,
                Lane.Of(k.Reciprocal.ToConstant())
            ),
            (Op.FMul, Glsl.Fma) => new(form, a, b, Number(a, 0)),
            (Op.FAdd, Glsl.Fma) => new(form, a, Number(a, 1), b),
            (Op.FSub, Glsl.Fma) => new(form, b, Number(a, -1), a),
            (Op.FNegate, Glsl.Fma) => new(form, a, Number(a, -1), Number(a, 0)),
            _ => null,
        };
    }

    private static Lane Number(Lane like, int value) => Lane.Of(like.Source!.Type.LaneType().Filled(value));

    private static LaneOperation? Best(LaneOperation leader, LaneOperation? first, LaneOperation? second = null)
    {
        var best = Better(leader, first, second);
        return Signature.Commutes(leader.Form)
            ? Better(leader, best, Better(leader, first?.Swapped, second?.Swapped))
            : best;
    }

    private static LaneOperation? Better(LaneOperation leader, LaneOperation? first, LaneOperation? second) =>
        first is null || (second is not null && Likeness(second.Value, leader) > Likeness(first.Value, leader))
            ? second
            : first;

    private static int Likeness(LaneOperation a, LaneOperation b) =>
        Likeness(a.First, b.First) + Likeness(a.Second, b.Second) + Likeness(a.Third, b.Third);

    /// <summary>How cheap two lanes are likely to be to put side by side.</summary>
    private static int Likeness(Lane a, Lane b) =>
        a.IsUnused || b.IsUnused ? 0
        : a.Source == b.Source || (a.IsConstant && b.IsConstant) ? 4
        : a.Source!.Form() == b.Source!.Form() ? 2
        : a.IsInVector == b.IsInVector ? 1
        : 0;
}
