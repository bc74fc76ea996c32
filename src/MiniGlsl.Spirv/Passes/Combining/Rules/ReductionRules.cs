using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// A chain of <c>and</c> as one <c>OpAll</c>, and a chain of <c>or</c> as one <c>OpAny</c>, of no more lanes than
/// matter.
/// </summary>
internal static class ReductionRules
{
    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            (Op.LogicalAnd or Op.LogicalOr, _) when !value.Type.IsVector() && InputsOf(value, make) is { } inputs =>
                Reduce(
                    value.Opcode == Op.LogicalAnd ? Op.All : Op.Any,
                    inputs.Select(input => Lane.Of(input)),
                    value.Type,
                    make
                ),
            (Op.All or Op.Any, var vector) => Reduce(value.Opcode, Lane.AllOf(vector), value.Type, make),
            (Op.LogicalNot, (Op.All or Op.Any, var vector) reduced) => make.IfSmaller(
                make.Make(reduced.Opcode == Op.All ? Op.Any : Op.All, value.Type, [make.Not(vector)])
            ),
            _ => null,
        };

    /// <summary>As many inputs of a chain as a vector holds, unless the chain is shorter and goes on.</summary>
    private static List<Id>? InputsOf(Id chain, Drafter make)
    {
        List<Id> inputs = [chain];
        while (inputs.Count < Shapes.MostLanes && inputs.FindIndex(IsLink) is >= 0 and var index)
        {
            inputs.InsertRange(index + 1, [inputs[index].Argument(0), inputs[index].Argument(1)]);
            inputs.RemoveAt(index);
        }

        return inputs.Count < Shapes.MostLanes && chain.IsUsedOnce() && chain.Uses[0].Opcode == chain.Opcode
            ? null
            : inputs;

        bool IsLink(Id input) => input.Opcode == chain.Opcode && make.MayTakeApart(input);
    }

    private static Draft? Reduce(Op reduction, IEnumerable<Lane> inputs, Id type, Drafter make)
    {
        var neutral = reduction == Op.All ? 1 : 0;
        Lane[] lanes =
        [
            .. inputs.Select(lane => Origins.Nearest(lane, make)).Where(lane => !lane.Is(neutral)).Distinct(),
        ];
        if (lanes is [] || Array.Exists(lanes, lane => lane.Is(1 - neutral)))
        {
            return type.Filled(lanes is [] ? neutral : 1 - neutral);
        }

        var packed = new Packer(make).Pack(lanes, type.WithLanes(lanes.Length));
        return make.IfSmaller(lanes.Length == 1 ? packed : make.Make(reduction, type, [packed]));
    }
}
