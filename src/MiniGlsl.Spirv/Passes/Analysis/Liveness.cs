namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>Which instructions of a module matter: those that have an effect, and all that they use.</summary>
internal sealed class Liveness
{
    private readonly IdSet _used;
    private readonly Stack<Instruction> _pending = [];

    /// <summary>
    /// The stores to each of the shader's own variables, which matter only once something else uses it.
    /// </summary>
    private readonly Dictionary<Instruction, List<Instruction>> _stores = [];

    public Liveness(Module module)
    {
        _used = new IdSet(module);
        module.Visit(FindRoots);
        while (_pending.TryPop(out var instruction))
        {
            MarkUsedBy(instruction);
        }
    }

    public bool IsLive(Instruction instruction) =>
        instruction.Result is { } result ? _used.Contains(result)
        : OwnVariableWrittenBy(instruction) is { } variable ? IsLive(variable)
        : IsRoot(instruction);

    /// <summary>The index of the first operand of an entry point that is an interface variable.</summary>
    public static int InterfaceStart(Instruction entryPoint)
    {
        var start = entryPoint.Operands.Length;
        while (start > 2 && entryPoint.Operands[start - 1].Id is not null)
        {
            start--;
        }

        return start;
    }

    private static bool IsRoot(Instruction instruction) =>
        instruction switch
        {
            { Block: not null } => !instruction.IsDisposable(),
            { Opcode: Op.Variable } when !MayGoWhenUnused(instruction.Storage()) => true,
            _ => instruction.HasSideEffects(),
        };

    /// <summary>
    /// The next stage may read an output, and the other storage classes tie stages together in ways of their own.
    /// </summary>
    private static bool MayGoWhenUnused(StorageClass storage) =>
        storage
            is StorageClass.Input
                or StorageClass.UniformConstant
                or StorageClass.Uniform
                or StorageClass.StorageBuffer
                or StorageClass.PushConstant
                or StorageClass.Private
                or StorageClass.Workgroup
                or StorageClass.AtomicCounter;

    private static Instruction? OwnVariableWrittenBy(Instruction instruction) =>
        instruction.Opcode == Op.Store
        && Pointers.VariableOf(instruction.IdAt(0)) is { } variable
        && variable.Storage() is StorageClass.Function or StorageClass.Private
        && instruction.IsPlainAccess()
            ? variable
            : null;

    private void FindRoots(Instruction instruction)
    {
        if (OwnVariableWrittenBy(instruction) is { } variable)
        {
            _stores.TryAdd(variable, []);
            _stores[variable].Add(instruction);
        }
        else if (IsRoot(instruction))
        {
            Mark(instruction);
        }
    }

    private void MarkUsedBy(Instruction instruction)
    {
        if (instruction.ResultType is { } type)
        {
            Mark(type.Definition);
        }

        var end = instruction.Opcode == Op.EntryPoint ? InterfaceStart(instruction) : instruction.Operands.Length;
        for (var index = 0; index < end; index++)
        {
            if (instruction.Operands[index].Id is { } used && !instruction.IsTarget(index))
            {
                Mark(used.Definition);
            }
        }

        if (instruction.Opcode == Op.Variable)
        {
            _stores.GetValueOrDefault(instruction)?.ForEach(Mark);
        }
    }

    private void Mark(Instruction instruction)
    {
        if (instruction.Result is not { } result || _used.Add(result))
        {
            _pending.Push(instruction);
        }
    }
}
