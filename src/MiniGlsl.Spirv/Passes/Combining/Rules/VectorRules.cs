using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Computes the lanes that are read of a value afresh, with as few operations as <see cref="Packer"/> can find.
/// </summary>
internal static class VectorRules
{
    public static Draft? Apply(Id value, DemandedLanes demanded, Drafter make) =>
        value switch
        {
            (Op.CompositeExtract, var vector) when vector.Type.IsVector() && Signature.IsHarmless(vector.Form()) =>
                vector.IsUsedOnce() ? Pack(value, demanded, make) : Unpacked(value, vector, make),
            _ when value.Type.IsVector() && (value.IsMove() || MayGain(value, make)) => Pack(value, demanded, make),
            _ => null,
        };

    /// <summary>
    /// Its operands have had their turn, so it can gain only from another layout, or from a lane that it passes on.
    /// </summary>
    private static bool MayGain(Id value, Drafter make)
    {
        var (form, first, second, third) = value;
        if (!Signature.IsHarmless(form) || !(first.IsMove() || second.IsMove() || third.IsMove()) || make.AtStake == 1)
        {
            return false;
        }

        var gains = first.Opcode == Op.VectorShuffle || second.Opcode == Op.VectorShuffle;
        for (var index = 0; !gains && index < value.Type.LaneCount(); index++)
        {
            gains = LaneOperation.Of(Lane.Of(value, index))?.PassedOn() is not null;
        }

        return gains;
    }

    private static Draft? Pack(Id value, DemandedLanes demanded, Drafter make) =>
        make.IfSmaller(new Packer(make).PackAnew(Lane.AllOf(value, demanded.Of(value)), value.Type));

    /// <summary>
    /// An operation on scalars that were put together only to be taken apart again is done on the scalars.
    /// </summary>
    private static Draft? Unpacked(Id extract, Id vector, Drafter make)
    {
        if (
            vector.UseCount > Shapes.MostLanes
            || !make.MayRewrite(vector)
            || !vector.Uses.All(user => user.Opcode == Op.CompositeExtract)
        )
        {
            return null;
        }

        var operation = LaneOperation.Of(Lane.Of(vector, (int)extract.Definition.LiteralAt(1)))!.Value.Traced();
        return operation is { First.IsInVector: false, Second.IsInVector: false, Third.IsInVector: false }
            ? make.IfNoLarger(new Packer(make, effort: 0).Combine([operation], extract.Type))
            : null;
    }
}
