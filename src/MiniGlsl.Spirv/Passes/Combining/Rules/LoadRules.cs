using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>Loads just the part of a uniform that is read, which saves the extract.</summary>
internal static class LoadRules
{
    public static Draft? Apply(Id value, Drafter make)
    {
        if (
            value is not (Op.CompositeExtract, (Op.Load, (Op.AccessChain, _) pointer) load)
            || !load.IsUsedOnce()
            || !load.Definition.IsPlainAccess()
            || Pointers.VariableOf(pointer) is not { } variable
            || !variable.IsReadOnly()
        )
        {
            return null;
        }

        var (module, path) = (value.Module, new List<Draft>());
        foreach (var step in (ReadOnlySpan<Operand>)[.. pointer.Definition.Operands, .. value.Definition.Operands[1..]])
        {
            path.Add(step.Id ?? module.GetConstant(module.GetIntType(), step.Word));
        }

        var narrower = make.Make(Op.AccessChain, module.GetPointerType(variable.Storage(), value.Type), [.. path]);
        return make.IfSmaller(make.Make(Op.Load, value.Type, [narrower]));
    }
}
