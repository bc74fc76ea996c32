using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>Computes the lanes that are read of a value afresh, with as few vector operations as <see cref="Packer"/> can find.</summary>
internal static class VectorRules
{
    public static Draft? Pack(Id value, int demandedLanes, Drafter make) => IsWorthTrying(value)
        ? make.IfSmaller(new Packer(make).PackAnew(Lane.AllOf(value, demandedLanes), value.Type))
        : null;

    /// <summary>There is something to gain only where lanes are moved about.</summary>
    private static bool IsWorthTrying(Id value)
    {
        var (form, first, second, third) = value;
        return form == Op.CompositeExtract
            ? first.IsUsedOnce() && first.Type.IsVector() && Signature.IsHarmless(first.Form())
            : value.Type.IsVector() && (IsMove(value) || (Signature.IsHarmless(form) && (IsMove(first) || IsMove(second) || IsMove(third))));
    }

    private static bool IsMove(Id value) => value.Opcode is Op.CompositeConstruct or Op.CompositeInsert or Op.VectorShuffle;
}
