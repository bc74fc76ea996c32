using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Reads a part from where it was made, and builds a vector with as few inserts, constructs and shuffles as will do.
/// </summary>
internal static class CompositeRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Op.Phi, _) => OnlyIncoming(value),
            (Op.CopyObject, var original) => original.IsDecorated ? null : (Draft)original,
            (Op.VectorExtractDynamic, var vector, var index) => index.IsConstant()
            && index.GetUnsignedValue() < vector.Type.PartCount()
                ? make.Extract(vector, (int)index.GetUnsignedValue())
                : null,
            (Op.CompositeExtract, var vector) when vector.Type.IsVector() && vector.Type.IsOrdinary() => OfLane(
                value,
                make
            ),
            (Op.CompositeExtract, _) => OfPart(value, make),
            _ when make.MayRewrite(value) => MayShorten(value)
                ? make.IfSmaller(new Packer(make, effort: 0).Pack(Lane.AllOf(value), value.Type))
                : null,
            (Op.CompositeConstruct, (Op.CompositeExtract, var whole)) when IsCopyOf(value, whole) => whole,
            _ => null,
        };

    /// <summary>Whether it moves lanes that were moved before, or may leave them all where they were.</summary>
    private static bool MayShorten(Id move)
    {
        foreach (var operand in move.Definition.Operands)
        {
            if (operand.Id is { } part && (part.IsMove() || part.Opcode is Op.CompositeExtract or Op.Undef))
            {
                return true;
            }
        }

        return move.Opcode == Op.VectorShuffle && Arrangement.IsInPlace(Lane.Trace(Lane.AllOf(move)), move.Argument(0));
    }

    /// <summary>A value that arrives on every edge, or else comes round unchanged, dominates the phi.</summary>
    private static Draft? OnlyIncoming(Id phi)
    {
        Id? only = null;
        for (var index = 0; index < phi.Definition.Operands.Length; index += 2)
        {
            var incoming = phi.Argument(index);
            if (incoming != phi && incoming != (only ??= incoming))
            {
                return null;
            }
        }

        return only is null || only.Definition.Block == phi.Definition.Block ? null : (Draft)only;
    }

    private static Draft? OfLane(Id extract, Drafter make)
    {
        var lane = Lane.Of(extract.Argument(0), (int)extract.Definition.LiteralAt(1));
        var origin = Origins.Earliest(lane, make);
        return origin != lane ? Arrangement.Of([origin], extract.Type, make)
            : lane.Source!.Opcode == Op.CompositeExtract ? OfPart(extract, make)
            : null;
    }

    private static Draft? OfPart(Id extract, Drafter make) =>
        Aggregates.FindPart(extract.Definition) switch
        {
            var part when part.Composite == extract.Argument(0) => null,
            { Path: [] } part => part.Composite,
            var part => make.Make(
                Op.CompositeExtract,
                extract.Type,
                [part.Composite],
                Array.ConvertAll(part.Path, step => step.Word)
            ),
        };

    private static bool IsCopyOf(Id construct, Id whole) =>
        whole.Type == construct.Type
        && construct
            .Definition.Operands.ToArray()
            .Index()
            .All(part =>
                part.Item.Id is (Op.CompositeExtract, _) extract
                && extract.Definition.Operands.SequenceEqual([whole, (uint)part.Index])
            );
}
