using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>A chain of <c>and</c> as one <c>OpAll</c>, and a chain of <c>or</c> as one <c>OpAny</c>.</summary>
internal static class ReductionRules
{
    public static Draft? Apply(Id value, Drafter make)
    {
        var gate = value.Form();
        if (gate is not (Op.LogicalAnd or Op.LogicalOr) || value.Type.IsVector())
        {
            return null;
        }

        List<Id> inputs = [value];
        while (inputs.Count < Shapes.MostLanes && inputs.FindIndex(input => input.Form() == gate && make.MayTakeApart(input)) is >= 0 and var index)
        {
            inputs.InsertRange(index + 1, [inputs[index].Argument(0), inputs[index].Argument(1)]);
            inputs.RemoveAt(index);
        }

        // A longer chain may be about to end here, and will then pack all of its inputs at once.
        if (inputs.Count < Shapes.MostLanes && value.IsUsedOnce() && value.Uses[0].Opcode == gate)
        {
            return null;
        }

        var vector = new Packer(make).Pack([.. inputs.Select(input => Lane.Of(input))], value.Type.WithLanes(inputs.Count));
        return make.IfSmaller(make.Make(gate == Op.LogicalAnd ? Op.All : Op.Any, value.Type, [vector]));
    }
}
