using System.Collections;

namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>A set of the ids that a module has now, with a bit for each number.</summary>
internal sealed class IdSet(Module module)
{
    private readonly BitArray _bits = new((int)module.Bound);

    public bool Contains(Id id) => _bits[(int)id.Number];

    /// <summary>Adds an id, and says whether it is new.</summary>
    public bool Add(Id id) => !Contains(id) && (_bits[(int)id.Number] = true);
}
