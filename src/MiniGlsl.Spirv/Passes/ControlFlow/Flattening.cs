using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.ControlFlow;

/// <summary>Runs both arms of a small <c>if</c> that only computes values, and selects between their results.</summary>
internal static class Flattening
{
    /// <summary>
    /// The most instructions that an arm may add to the work of fragments that would have skipped it.
    /// </summary>
    private const int LongestArm = 12;

    public static bool Apply(BasicBlock header)
    {
        if (
            header.Merge is not { Opcode: Op.SelectionMerge } selection
            || ((SelectionControl)selection.LiteralAt(1)).HasFlag(SelectionControl.DontFlatten)
            || header.Exit() is not { Opcode: Op.BranchConditional } exit
        )
        {
            return false;
        }

        var merge = header.MergeBlock()!;
        var (whenTrue, whenFalse) = (ArmOf(header, exit.IdAt(1), merge), ArmOf(header, exit.IdAt(2), merge));
        if (
            whenTrue is null
            || whenFalse is null
            || merge.Predecessors.Count != 2
            || !merge.Phis().TrueForAll(CanSelect)
        )
        {
            return false;
        }

        Hoist(whenTrue, selection);
        Hoist(whenFalse, selection);
        merge.Phis().ForEach(phi => MakeSelect(phi, exit.IdAt(0), whenTrue.Last().Id, selection));
        selection.Destroy();
        exit.Rewrite(Op.Branch, merge.Id);
        whenTrue.Concat(whenFalse).Where(block => block != header).ToList().ForEach(block => block.Destroy());
        return true;
    }

    private static bool CanSelect(Instruction phi) => phi.Id.Type.HasLanes() && phi.Operands.Length == 4;

    /// <summary>
    /// The header and then the blocks of one arm, if that runs straight to the merge block and may always run.
    /// </summary>
    private static List<BasicBlock>? ArmOf(BasicBlock header, Id label, BasicBlock merge)
    {
        List<BasicBlock> arm = [header];
        var length = 0;
        for (
            var block = BasicBlock.LabelledBy(label);
            block != merge;
            block = BasicBlock.LabelledBy(block.Exit().IdAt(0))
        )
        {
            length += block.Instructions.Count;
            if (
                length > LongestArm
                || block.Exit().Opcode != Op.Branch
                || !block.Instructions.All(MayAlwaysRun)
                || block.Id.Uses.Count(user => user.Opcode != Op.Phi) != 1
            )
            {
                return null;
            }

            arm.Add(block);
        }

        return arm;
    }

    private static bool MayAlwaysRun(Instruction instruction) =>
        instruction.Opcode switch
        {
            Op.Branch or Op.Line or Op.NoLine or Op.Dot or Op.All or Op.Any => true,
            Op.CompositeConstruct or Op.CompositeExtract or Op.CompositeInsert or Op.VectorShuffle => true,
            _ => Signature.IsHarmless(instruction.Operation()),
        };

    private static void Hoist(List<BasicBlock> arm, Instruction selection)
    {
        foreach (
            var instruction in arm.Skip(1)
                .SelectMany(block => block.Instructions)
                .Where(next => next.Opcode != Op.Branch)
        )
        {
            instruction.InsertBefore(selection);
        }
    }

    private static void MakeSelect(Instruction phi, Id condition, Id trueLabel, Instruction selection)
    {
        var (module, type) = (phi.Module, phi.Id.Type);
        if (type.IsVector() && !module.Version.IsAtLeast(1, 4))
        {
            var lanes = new Operand[type.LaneCount()];
            Array.Fill(lanes, condition);
            var splat = module.CreateInstruction(Op.CompositeConstruct, condition.Type.WithLanes(lanes.Length), lanes);
            condition = splat.InsertBefore(selection).Id;
        }

        var whenTrue = phi.IdAt(1) == trueLabel ? 0 : 2;
        phi.Rewrite(Op.Select, condition, phi.IdAt(whenTrue), phi.IdAt(2 - whenTrue));
        phi.InsertBefore(selection);
    }
}
