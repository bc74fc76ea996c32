using System.Runtime.InteropServices;

namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>Which lanes of each vector in a function can reach a result, as a mask with a bit for each lane.</summary>
internal sealed class DemandedLanes
{
    public const int All = ~0;

    private readonly Dictionary<Id, int> _masks;

    public DemandedLanes(Function function)
    {
        _masks = new(function.Blocks.Sum(block => block.Instructions.Count) / 2);

        // Only a phi uses a value that stands after it, so with those settled one walk backward is enough.
        for (var block = function.Blocks.First; block is not null; block = block.Next)
        {
            foreach (var phi in block.Phis())
            {
                DemandOperands(phi, All);
            }
        }

        for (var block = function.Blocks.Last; block is not null; block = block.Previous)
        {
            for (var instruction = block.Instructions.Last; instruction is not null; instruction = instruction.Previous)
            {
                PassOn(instruction);
            }
        }
    }

    /// <summary>The mask of a value. One that is newer than the analysis is needed whole.</summary>
    public int Of(Id value) => _masks.GetValueOrDefault(value, All);

    private static bool IsTracked(Id? type) => type is not null && type.IsVector() && type.HasLanes();

    private void PassOn(Instruction instruction)
    {
        var isVector = IsTracked(instruction.ResultType);
        if (instruction.Opcode == Op.CompositeExtract && IsTracked(instruction.IdAt(0).Type))
        {
            Demand(instruction.IdAt(0), 1 << (int)instruction.LiteralAt(1));
        }
        else if (isVector && instruction.Opcode is Op.CompositeInsert or Op.CompositeConstruct or Op.VectorShuffle)
        {
            DemandCopiedLanes(instruction);
        }
        else
        {
            DemandOperands(
                instruction,
                isVector && Signature.IsHarmless(instruction.Operation()) ? Of(instruction.Id) : All
            );
        }
    }

    private void DemandCopiedLanes(Instruction instruction)
    {
        DemandOperands(instruction, 0);
        foreach (var lane in Lane.AllOf(instruction.Id, Of(instruction.Id)))
        {
            switch (lane.IsUnused ? lane : lane.StepBack())
            {
                case null:
                    DemandOperands(instruction, All);
                    break;
                case { IsInVector: true, Source: { } source, Index: var index }:
                    Demand(source, 1 << index);
                    break;
            }
        }
    }

    private void DemandOperands(Instruction instruction, int mask)
    {
        foreach (var operand in instruction.Operands)
        {
            if (operand.Id is { } value && IsTracked(value.Definition.ResultType))
            {
                Demand(value, mask);
            }
        }
    }

    private void Demand(Id value, int mask) => CollectionsMarshal.GetValueRefOrAddDefault(_masks, value, out _) |= mask;
}
