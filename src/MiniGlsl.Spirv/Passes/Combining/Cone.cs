using System.Numerics;
using System.Runtime.InteropServices;
using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// An instruction, and those of its block that only it keeps alive: what a rewrite stands to save.
/// A draft costs its new instructions, and the members of the cone that it still needs.
/// </summary>
internal sealed class Cone
{
    /// <summary>One for each bit of a mask. Whatever lies further back is taken to stay alive.</summary>
    private const int MostMembers = 32;

    private readonly List<Id> _members = [];
    private readonly Dictionary<Id, int> _usesSeen = [];
    private readonly List<Draft> _counted = [];

    /// <summary>For each member, a mask of itself and the members that it needs.</summary>
    private readonly Dictionary<Id, uint> _needs = [];

    private Id? _root;

    public int Size => Needs.Count;

    /// <summary>Most rules never ask, so the cone is found on first need.</summary>
    private Dictionary<Id, uint> Needs
    {
        get
        {
            if (_members.Count == 0)
            {
                FindMembers(_root!);
                FindNeeds();
            }

            return _needs;
        }
    }

    public void MoveTo(Id root)
    {
        _root = root;
        _members.Clear();
    }

    public bool Holds(Id value) => Needs.ContainsKey(value);

    public int CostOf(Draft draft)
    {
        _counted.Clear();
        return BitOperations.PopCount(Count(draft)) + _counted.Count;
    }

    private uint Count(Draft draft)
    {
        if (draft.Value is { } value)
        {
            return Needs.GetValueOrDefault(value);
        }

        var needed = 0u;
        if (!_counted.Contains(draft))
        {
            _counted.Add(draft);
            foreach (var argument in draft.Arguments)
            {
                needed |= Count(argument);
            }
        }

        return needed;
    }

    private void FindMembers(Id root)
    {
        _usesSeen.Clear();
        _members.Add(root);
        var block = root.Definition.Block;
        for (var index = 0; index < _members.Count; index++)
        {
            foreach (var operand in _members[index].Definition.Operands)
            {
                if (
                    operand.Id is { Opcode: not Op.Phi } value
                    && value.Definition.Block == block
                    && _members.Count < MostMembers
                    && IsLastUse(value)
                    && value.Definition.IsDisposable()
                )
                {
                    _members.Add(value);
                }
            }
        }
    }

    private bool IsLastUse(Id value) =>
        value.IsUsedOnce() || ++CollectionsMarshal.GetValueRefOrAddDefault(_usesSeen, value, out _) == value.UseCount;

    /// <summary>A member joins only after all of its users, so the last needs no other.</summary>
    private void FindNeeds()
    {
        _needs.Clear();
        for (var index = _members.Count - 1; index >= 0; index--)
        {
            var mask = 1u << index;
            foreach (var operand in _members[index].Definition.Operands)
            {
                mask |= operand.Id is { } value ? _needs.GetValueOrDefault(value) : 0;
            }

            _needs[_members[index]] = mask;
        }
    }
}
