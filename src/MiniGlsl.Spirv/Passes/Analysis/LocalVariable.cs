namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>
/// A function's variable that is only loaded and stored, whole or at constant indices, and so needs no memory.
/// </summary>
internal sealed class LocalVariable
{
    private readonly Instruction _variable;

    /// <summary>The indices from the variable to each pointer into it.</summary>
    private readonly Dictionary<Id, Operand[]> _paths = [];

    private LocalVariable(Instruction variable)
    {
        _variable = variable;
        Type = variable.Id.Pointee();
        Name = variable.Id.NameHint ?? variable.Id.GetName();
        Value = variable.Operands is [_, var initializer] ? initializer.Id : null;
    }

    public Id Type { get; }

    public string? Name { get; }

    /// <summary>Its loads and stores.</summary>
    public List<Instruction> Accesses { get; } = [];

    /// <summary>What it holds at the place that is being rewritten, or null before any store.</summary>
    public Id? Value { get; set; }

    public Id Current => Value ?? Type.Module.GetGlobal(Op.Undef, Type).Id;

    public static List<LocalVariable> AllIn(Function function)
    {
        var variables = new List<LocalVariable>();
        for (
            var instruction = function.Blocks.First?.Instructions.First;
            instruction is not null;
            instruction = instruction.Next
        )
        {
            if (
                instruction.Opcode == Op.Variable
                && IsData(instruction.Id.Pointee())
                && new LocalVariable(instruction) is var variable
                && variable.FindAccesses()
            )
            {
                variables.Add(variable);
            }
        }

        return variables;
    }

    /// <summary>The value that a load gives.</summary>
    public Id Read(Instruction load) =>
        _paths[load.IdAt(0)] is [_, ..] path
            ? Type
                .Module.CreateInstruction(Op.CompositeExtract, load.ResultType, [Current, .. path])
                .InsertBefore(load)
                .Id
            : Current;

    /// <summary>The value of the whole variable after a store.</summary>
    public Id Write(Instruction store)
    {
        var value = _paths[store.IdAt(0)] is [_, ..] path
            ? Type
                .Module.CreateInstruction(Op.CompositeInsert, Type, [store.IdAt(1), Current, .. path])
                .InsertBefore(store)
                .Id
            : store.IdAt(1);
        if (value.Definition.Block is not null)
        {
            value.NameHint ??= Name;
        }

        return value;
    }

    /// <summary>Destroys the variable and its access chains, once its loads and stores have gone.</summary>
    public void Destroy()
    {
        foreach (var pointer in _paths.Keys)
        {
            pointer.Definition.Destroy();
        }
    }

    /// <summary>An image, a sampler or a pointer may not pass through a phi.</summary>
    private static bool IsData(Id type)
    {
        var seen = new HashSet<Id>();
        var pending = new Stack<Id>([type]);
        while (pending.TryPop(out var next))
        {
            if (next.HasLanes() || !seen.Add(next))
            {
                continue;
            }

            if (next.PartCount() is not { } count)
            {
                return false;
            }

            for (var index = 0u; index < (next.Opcode == Op.TypeStruct ? count : 1); index++)
            {
                pending.Push(next.PartType(index));
            }
        }

        return true;
    }

    private bool FindAccesses()
    {
        _paths[_variable.Id] = [];
        var pending = new Stack<Id>([_variable.Id]);
        while (pending.TryPop(out var pointer))
        {
            foreach (var user in pointer.Uses)
            {
                if (user.IsAccessChain() && PathOf(user, pointer) is { } path && _paths.TryAdd(user.Id, path))
                {
                    pending.Push(user.Id);
                }
                else if (user.Opcode is Op.Load or Op.Store && user.IdAt(0) == pointer && IsOrdinary(user))
                {
                    Accesses.Add(user);
                }
                else
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>A load with a decoration, such as <c>NonUniform</c>, would lose it.</summary>
    private static bool IsOrdinary(Instruction access) => access.IsPlainAccess() && access.Result?.IsPinned() != true;

    /// <summary>The path to what an access chain points at, if its indices are constants within bounds.</summary>
    private Operand[]? PathOf(Instruction chain, Id pointer)
    {
        var type = pointer.Pointee();
        var path = new List<Operand>(_paths[pointer]);
        foreach (var operand in chain.Operands[1..])
        {
            if (operand.Id is not { Opcode: Op.Constant } index || !(index.GetUnsignedValue() < type.PartCount()))
            {
                return null;
            }

            path.Add((uint)index.GetUnsignedValue());
            type = type.PartType(path[^1].Word);
        }

        return type == chain.Id.Pointee() ? [.. path] : null;
    }
}
