using System.Runtime.InteropServices;

namespace MiniGlsl.Compiler;

/// <summary>A node of an expression tree.</summary>
internal interface IOperands<T>
{
    /// <summary>Adds its operands to a list, left to right.</summary>
    void AddOperands(List<T> list);
}

/// <summary>
/// Lists an expression with each node after its operands, for a stage to run as a stack machine.
/// A sum of a million terms is a tree a million deep, which no recursion could walk.
/// </summary>
internal sealed class PostOrder<T>
    where T : class, IOperands<T>
{
    private readonly List<T> _pending = [];
    private readonly List<T> _order = [];

    /// <summary>The nodes under <paramref name="root"/>, valid until the next call.</summary>
    public ReadOnlySpan<T> Of(T root)
    {
        _order.Clear();
        _pending.Add(root);
        while (_pending.Count > 0)
        {
            var node = _pending[^1];
            _pending.RemoveAt(_pending.Count - 1);
            _order.Add(node);
            node.AddOperands(_pending);
        }

        _order.Reverse();
        return CollectionsMarshal.AsSpan(_order);
    }
}
