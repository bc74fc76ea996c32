namespace MiniGlsl.Spirv.Binary;

/// <summary>
/// A value for each id number. Numbers below <paramref name="denseCount"/> index an array and the rest a dictionary,
/// so that neither a header's bound nor one huge id decides how much is allocated.
/// </summary>
internal sealed class IdTable<T>(int denseCount)
{
    private readonly T?[] _dense = new T?[denseCount];
    private Dictionary<uint, T?>? _sparse;

    /// <summary>A table for a module, which cannot define more ids than it has words.</summary>
    public IdTable(uint bound, int wordCount)
        : this((int)Math.Min(bound, (uint)wordCount)) { }

    public T? this[uint id]
    {
        get =>
            id < _dense.Length ? _dense[id]
            : _sparse is null ? default
            : _sparse.GetValueOrDefault(id);
        set
        {
            if (id < _dense.Length)
            {
                _dense[id] = value;
            }
            else
            {
                (_sparse ??= [])[id] = value;
            }
        }
    }
}
