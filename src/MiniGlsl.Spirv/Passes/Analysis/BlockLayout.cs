namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>Finds the parts of a block that stand in fixed places.</summary>
internal static class BlockLayout
{
    /// <summary>The phis that open it, as a snapshot.</summary>
    public static List<Instruction> Phis(this BasicBlock block)
    {
        var phis = new List<Instruction>();
        for (var next = block.Instructions.First; next is { Opcode: Op.Phi or Op.Line or Op.NoLine }; next = next.Next)
        {
            if (next.Opcode == Op.Phi)
            {
                phis.Add(next);
            }
        }

        return phis;
    }

    /// <summary>The terminator of a block that is known to have one.</summary>
    public static Instruction Exit(this BasicBlock block) =>
        block.Terminator ?? throw new SpirvException($"block {block.Id} does not end with a branch or a return");

    /// <summary>Where control meets again after the construct that it heads, if it heads one.</summary>
    public static BasicBlock? MergeBlock(this BasicBlock block) =>
        block.Merge is { } merge ? BasicBlock.LabelledBy(merge.IdAt(0)) : null;

    /// <summary>The continue target of the loop that it heads, if it heads one.</summary>
    public static BasicBlock? ContinueBlock(this BasicBlock block) =>
        block.Merge is { Opcode: Op.LoopMerge } merge ? BasicBlock.LabelledBy(merge.IdAt(1)) : null;
}
