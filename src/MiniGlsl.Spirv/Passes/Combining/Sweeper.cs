using System.Runtime.InteropServices;
using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>Proposes another way to compute a value, or gives null.</summary>
internal delegate Draft? Rule(Id value, Drafter make);

/// <summary>
/// Offers each instruction of a function to a rule, first to last, and builds what the rule proposes.
/// What it builds is offered in turn, and constants and repeats are folded on the way, so that one rewrite opens the
/// next.
/// </summary>
internal sealed class Sweeper
{
    /// <summary>How many rewrites may follow from one. It makes a sweep end, whatever the rules do.</summary>
    private const int LongestCascade = 8;

    private readonly ValueTable _earlier = new();
    private readonly Cone _cone = new();
    private readonly Function _function;
    private readonly Drafter _drafter;
    private readonly bool _hasStrictFloats;
    private int _rewrites;

    public Sweeper(Function function, bool hasStrictFloats)
    {
        (_function, _hasStrictFloats) = (function, hasStrictFloats);
        _drafter = new Drafter(_earlier, _cone, hasStrictFloats);
    }

    /// <summary>Makes one sweep, and says whether it changed anything.</summary>
    public bool Sweep(Rule rule)
    {
        _rewrites = 0;
        for (var block = _function.Blocks.First; block is not null; block = block.Next)
        {
            _earlier.Clear(block.Instructions.Count);
            foreach (var instruction in block.Instructions)
            {
                Visit(instruction, rule, LongestCascade);
            }
        }

        return _rewrites > 0;
    }

    /// <summary>Builds the instructions that a draft lacks, just before another.</summary>
    public static Id Build(Draft draft, Instruction before, List<Instruction> built)
    {
        if (draft.Value is null)
        {
            var (opcode, operands) = Spell(draft, before, built);
            var instruction = before.Module.CreateInstruction(opcode, draft.Type, CollectionsMarshal.AsSpan(operands));
            built.Add(instruction.InsertBefore(before));
            draft.Value = instruction.Id;
        }

        return draft.Value;
    }

    /// <summary>
    /// Makes an instruction compute a draft, or give way to it, and destroys what that leaves unused.
    /// </summary>
    public static void Replace(Instruction instruction, Draft draft, List<Instruction> built)
    {
        var oldOperands = instruction.Operands.ToArray();
        if (draft.Value is { } existing)
        {
            instruction.ReplaceWith(existing);
        }
        else
        {
            var (opcode, operands) = Spell(draft, instruction, built);
            instruction.Rewrite(opcode, CollectionsMarshal.AsSpan(operands));
            built.Add(instruction);
        }

        Purity.DestroyUnused(oldOperands);
    }

    private static (Op Opcode, List<Operand> Operands) Spell(Draft draft, Instruction before, List<Instruction> built)
    {
        foreach (var argument in draft.Arguments)
        {
            Build(argument, before, built);
        }

        var operands = new List<Operand>(draft.Arguments.Length + draft.Literals.Length + 2);
        var extended = draft.Operation.AsGlsl();
        operands.AddRange(extended is null ? [] : [before.Module.GetGlslImport(), (uint)extended]);
        draft.TryAddOperandsTo(operands);
        return (extended is null ? draft.Operation : Op.ExtInst, operands);
    }

    private void Visit(Instruction instruction, Rule rule, int cascade)
    {
        if (instruction is not { IsDestroyed: false, Result: { IsDecorated: false } value } || !IsValue(instruction))
        {
            return;
        }

        if (cascade == 0 || Propose(value, rule) is not { } draft)
        {
            _earlier.Add(instruction);
            return;
        }

        _rewrites++;
        List<Instruction> built = [];
        Replace(instruction, draft, built);
        foreach (var next in built)
        {
            Visit(next, rule, cascade - 1);
        }
    }

    private static bool IsValue(Instruction instruction) => instruction.Opcode == Op.Phi || instruction.IsPure();

    private Draft? Propose(Id value, Rule rule)
    {
        var instruction = value.Definition;
        if (_hasStrictFloats && instruction.TouchesFloats())
        {
            return null;
        }

        _cone.MoveTo(value);
        return _drafter.Known(instruction.Operation(), value.Type, instruction.Arguments()) is { } known
            ? known
            : rule(value, _drafter);
    }
}
