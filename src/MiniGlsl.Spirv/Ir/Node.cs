namespace MiniGlsl.Spirv;

/// <summary>
/// What instructions, blocks and functions share: each belongs to one module, and stands in at most one list.
/// </summary>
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
        RequireFree();
        Module.IndexUses();
        List?.Unlink((T)this);
    }

    /// <summary>Ends it for good, with all that it holds and the names and decorations of its results.</summary>
    public void Destroy()
    {
        RequireFree();
        End();
    }

    /// <summary>Destroys it, even from a list that is fixed.</summary>
    internal void End()
    {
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

    internal void RequireUsableIn(Module module)
    {
        RequireAlive();
        if (Module != module)
        {
            throw new InvalidOperationException($"This {typeof(T).Name} belongs to another module.");
        }
    }

    /// <summary>Throws unless it may leave its place.</summary>
    internal void RequireFree()
    {
        RequireAlive();
        if (List is { IsFixed: true })
        {
            throw new InvalidOperationException(
                "An OpLabel, OpFunction or OpFunctionEnd goes only with its block or function."
            );
        }
    }

    private protected abstract void Release();

    private static NodeList<T> ListOf(T anchor)
    {
        anchor.RequireAlive();
        return anchor.List switch
        {
            null => throw new InvalidOperationException(
                $"The anchor is in no list, so no {typeof(T).Name} can stand beside it."
            ),
            { IsFixed: true } => throw new InvalidOperationException(
                "An OpLabel, OpFunction or OpFunctionEnd is no anchor: prepend or append to a block's Instructions."
            ),
            var list => list,
        };
    }
}
