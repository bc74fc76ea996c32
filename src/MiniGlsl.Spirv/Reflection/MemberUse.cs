namespace MiniGlsl.Spirv.Reflection;

/// <summary>
/// Finds the members of a block that an entry point uses. It follows every pointer to the block, or to an array of such
/// blocks, until an index picks a member. Whatever else is done with such a pointer, a load for one, uses all members.
/// </summary>
internal sealed class MemberUse(StaticUse code)
{
    /// <summary>Many blocks may be passed to one parameter, whose users are looked through once.</summary>
    private readonly Dictionary<Alias, DirectUse> _inspected = [];

    public IReadOnlyList<StructMember> Find(Resource block)
    {
        var members = block.Type.Members;
        var picked = new HashSet<ulong>();
        var seen = new HashSet<Id>();
        var pending = new Stack<Alias>([new Alias(block.Id, block.Type.ArraySizes.Count)]);
        while (pending.TryPop(out var alias))
        {
            if (!seen.Add(alias.Pointer))
            {
                continue;
            }

            var use = UseOf(alias);
            if (use.IsWhole)
            {
                return members;
            }

            picked.UnionWith(use.Members);
            use.Aliases.ForEach(pending.Push);
        }

        return [.. picked.Where(index => index < (ulong)members.Count).Order().Select(index => members[(int)index])];
    }

    private DirectUse UseOf(Alias alias)
    {
        if (!_inspected.TryGetValue(alias, out var use))
        {
            use = _inspected[alias] = new DirectUse(alias);
            foreach (var user in alias.Pointer.Uses.Where(code.Contains))
            {
                use.Inspect(user);
            }
        }

        return use;
    }

    /// <summary>A pointer, and how many array indices lead from it to the block.</summary>
    private sealed record Alias(Id Pointer, int ArrayLevels);

    /// <summary>What the users of one pointer do with it.</summary>
    private sealed class DirectUse(Alias alias)
    {
        public HashSet<ulong> Members { get; } = [];

        public List<Alias> Aliases { get; } = [];

        public bool IsWhole { get; private set; }

        public void Inspect(Instruction user)
        {
            switch (user.Opcode)
            {
                case Op.AccessChain or Op.InBoundsAccessChain:
                    Index(user, user.Operands[1..]);
                    break;
                case Op.ArrayLength:
                    Members.Add(user.LiteralAt(1));
                    break;
                case Op.CopyObject or Op.Select or Op.Phi:
                    Aliases.Add(alias with { Pointer = user.Id });
                    break;
                case Op.FunctionCall when user.IdAt(0).Definition.Function is { Blocks.Count: > 0 } callee:
                    FollowIntoCall(user.Operands[1..], callee);
                    break;
                default:
                    IsWhole = true;
                    break;
            }
        }

        private void Index(Instruction chain, ReadOnlySpan<Operand> indices)
        {
            if (indices.Length <= alias.ArrayLevels)
            {
                Aliases.Add(new Alias(chain.Id, alias.ArrayLevels - indices.Length));
            }
            else if (indices[alias.ArrayLevels].Id is { Opcode: Op.Constant } member)
            {
                Members.Add(member.GetUnsignedValue());
            }
            else
            {
                IsWhole = true;
            }
        }

        private void FollowIntoCall(ReadOnlySpan<Operand> arguments, Function callee)
        {
            var index = 0;
            foreach (var parameter in callee.Parameters.Take(arguments.Length))
            {
                if (arguments[index++].Id == alias.Pointer)
                {
                    Aliases.Add(alias with { Pointer = parameter.Id });
                }
            }
        }
    }
}
