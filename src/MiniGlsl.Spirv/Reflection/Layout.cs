namespace MiniGlsl.Spirv.Reflection;

/// <summary>
/// Works out declared sizes from offsets and strides. A size is null when something that it needs is missing.
/// </summary>
internal static class Layout
{
    public const ulong PointerSize = 8;

    /// <summary>Leaves room to add every offset of the deepest struct without overflow.</summary>
    private const ulong LargestSize = long.MaxValue;

    public static ulong? SizeOfArray(ulong? length, uint? stride) =>
        stride > 0 && length > LargestSize / stride ? null : length * stride;

    public static ulong? SizeOfStruct(IReadOnlyList<StructMember> members) =>
        members.Count == 0 ? 0
        : LastOf(members) is { } last ? last.Offset + last.Size
        : null;

    /// <summary>
    /// The member at the highest offset, which need not be declared last. Null when one has no offset.
    /// </summary>
    public static StructMember? LastOf(IReadOnlyList<StructMember> members)
    {
        StructMember? last = null;
        foreach (var member in members)
        {
            if (member.Offset is null)
            {
                return null;
            }

            last = last is null || member.Offset > last.Offset ? member : last;
        }

        return last;
    }
}
