namespace MiniGlsl.Spirv.Reflection;

/// <summary>
/// Finds the members of a block that an entry point uses. It follows every pointer to the block, or to an array of such blocks,
/// until an index picks a member. Whatever else is done with such a pointer, a load for one, uses all members.
/// </summary>
internal sealed class MemberUse
{
    private readonly HashSet<Id> _pointers = [];
    private readonly Stack<Alias> _pending = [];
    private readonly bool[] _used;
    private bool _usesAll;

    private MemberUse(int memberCount) => _used = new bool[memberCount];

    public static StructMember[] Find(Resource block, StaticUse code)
    {
        var search = new MemberUse(block.Type.Members.Count);
        search.Follow(block.Id, block.Type.ArraySizes.Count);
        while (!search._usesAll && search._pending.TryPop(out var alias))
        {
            foreach (var user in alias.Pointer.Uses.Where(code.Contains))
            {
                search.Inspect(user, alias);
            }
        }

        return [.. block.Type.Members.Where(member => search._usesAll || search._used[member.Index])];
    }

    private void Inspect(Instruction user, Alias alias)
    {
        switch (user.Opcode)
        {
            case Op.AccessChain or Op.InBoundsAccessChain:
                Index(user, user.Operands[1..], alias.ArrayLevels);
                break;
            case Op.ArrayLength:
                Mark(user.LiteralAt(1));
                break;
            case Op.CopyObject or Op.Select or Op.Phi:
                Follow(user.Id, alias.ArrayLevels);
                break;
            case Op.FunctionCall when user.IdAt(0).Definition.Function is { Blocks.Count: > 0 } callee:
                FollowIntoCall(user.Operands[1..], callee, alias);
                break;
            default:
                _usesAll = true;
                break;
        }
    }

    private void Index(Instruction chain, ReadOnlySpan<Operand> indices, int arrayLevels)
    {
        if (indices.Length <= arrayLevels)
        {
            Follow(chain.Id, arrayLevels - indices.Length);
        }
        else if (indices[arrayLevels].Id is { Opcode: Op.Constant } member)
        {
            Mark(member.GetUnsignedValue());
        }
        else
        {
            _usesAll = true;
        }
    }

    private void FollowIntoCall(ReadOnlySpan<Operand> arguments, Function callee, Alias alias)
    {
        var index = 0;
        foreach (var parameter in callee.Parameters.Take(arguments.Length))
        {
            if (arguments[index++].Id == alias.Pointer)
            {
                Follow(parameter.Id, alias.ArrayLevels);
            }
        }
    }

    private void Follow(Id pointer, int arrayLevels)
    {
        if (_pointers.Add(pointer))
        {
            _pending.Push(new Alias(pointer, arrayLevels));
        }
    }

    private void Mark(ulong member)
    {
        if (member < (ulong)_used.Length)
        {
            _used[member] = true;
        }
    }

    /// <summary>A pointer, and how many array indices lead from it to the block.</summary>
    private sealed record Alias(Id Pointer, int ArrayLevels);
}
