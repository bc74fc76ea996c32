namespace MiniGlsl.Spirv;

/// <summary>What instructions, blocks and functions share: each belongs to one module, and stands in at most one list.</summary>
/// <typeparam name="T">The kind of node.</typeparam>
public abstract class Node<T>
    where T : Node<T>
{
    private protected Node(Module module) => Module = module;

    /// <summary>The module that created it.</summary>
    public Module Module { get; }

    /// <summary>The node after it in its list.</summary>
    public T? Next { get; internal set; }

    /// <summary>The node before it in its list.</summary>
    public T? Previous { get; internal set; }

    /// <summary>Whether <see cref="Destroy"/> was called on it, or on what held it.</summary>
    public bool IsDestroyed { get; private set; }

    internal NodeList<T>? List { get; set; }

    /// <summary>Puts it just before <paramref name="anchor"/>, moving it if it stands elsewhere.</summary>
    public T InsertBefore(T anchor) => ListOf(anchor).Insert((T)this, before: anchor);

    /// <summary>Puts it just after <paramref name="anchor"/>, moving it if it stands elsewhere.</summary>
    public T InsertAfter(T anchor) => ListOf(anchor).Insert((T)this, before: anchor.Next);

    /// <summary>Takes it out of its list, to be inserted again later. Its operands still count as uses.</summary>
    public void Remove()
    {
        RequireAlive();
        Module.IndexUses();
        List?.Unlink((T)this);
    }

    /// <summary>Ends it for good, with all that it holds and the names and decorations of its results.</summary>
    public void Destroy()
    {
        RequireAlive();
        Module.IndexUses();
        Release();
        List?.Unlink((T)this);
        IsDestroyed = true;
    }

    internal void RequireAlive()
    {
        if (IsDestroyed)
        {
            throw new InvalidOperationException($"This {typeof(T).Name} was destroyed, and can no longer be used.");
        }
    }

    /// <summary>Throws if <paramref name="list"/> is no place for this node.</summary>
    internal virtual void RequireFit(NodeList<T> list)
    {
    }

    private protected abstract void Release();

    private static NodeList<T> ListOf(T anchor)
    {
        anchor.RequireAlive();
        return anchor.List ?? throw new InvalidOperationException($"The anchor is in no list, so no {typeof(T).Name} can stand beside it.");
    }
}
