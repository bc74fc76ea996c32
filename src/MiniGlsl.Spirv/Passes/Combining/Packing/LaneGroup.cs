using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>The lanes of a wanted vector, parted into those that one operation can compute and the rest.</summary>
internal sealed class LaneGroup
{
    private LaneGroup(Lane[] lanes, LaneOperation?[] operations, LaneOperation leader)
    {
        (Lanes, Alike, Leader, Rest) = (lanes, operations, leader, new Lane[lanes.Length]);
        for (var index = 0; index < lanes.Length; index++)
        {
            Alike[index] = operations[index] is { } own ? Spellings.Nearest(own, leader) : null;
            Rest[index] = Alike[index] is null ? lanes[index] : default;
            Size += Alike[index] is null ? 0 : 1;
        }
    }

    public Lane[] Lanes { get; }

    /// <summary>The operation that most of the others can be written as.</summary>
    public LaneOperation Leader { get; }

    /// <summary>For each lane in the group, its operation in the leader's form.</summary>
    public LaneOperation?[] Alike { get; }

    /// <summary>The lanes outside the group, in their places.</summary>
    public Lane[] Rest { get; }

    public int Size { get; }

    public bool IsComplete => Array.TrueForAll(Rest, lane => lane.IsUnused);

    /// <summary>
    /// The group among lanes whose operations would go with the value that is being rewritten, if there are any.
    /// </summary>
    public static LaneGroup? Of(Lane[] lanes, Drafter make)
    {
        if (!MayGain(lanes, make))
        {
            return null;
        }

        LaneOperation?[]? operations = null;
        for (var index = 0; index < lanes.Length; index++)
        {
            if (
                lanes[index].Source is { } source
                && make.MayTakeApart(source)
                && LaneOperation.Of(lanes[index])?.Followed(make) is { First.IsUnused: false } operation
            )
            {
                (operations ??= new LaneOperation?[lanes.Length])[index] = operation;
            }
        }

        return operations is null ? null : new LaneGroup(lanes, operations, LeaderOf(operations));
    }

    /// <summary>One operand of each operation.</summary>
    public static Lane[] Column(LaneOperation?[] operations, int position)
    {
        var column = new Lane[operations.Length];
        for (var index = 0; index < column.Length; index++)
        {
            column[index] = operations[index]?[position] ?? default;
        }

        return column;
    }

    /// <summary>
    /// The operations of the group, and one that changes nothing for each other lane, if there is such a one.
    /// </summary>
    public LaneOperation?[]? Padded()
    {
        var all = Alike[..];
        for (var index = 0; index < all.Length; index++)
        {
            if (!Rest[index].IsUnused && (all[index] = Spellings.Idle(Rest[index], Leader)) is null)
            {
                return null;
            }
        }

        return all;
    }

    /// <summary>A lone scalar operation is no cheaper in a vector, unless that frees an extract.</summary>
    private static bool MayGain(Lane[] lanes, Drafter make)
    {
        var scalars = 0;
        foreach (var lane in lanes)
        {
            if (
                lane.Source is (var form, var a, var b, var c)
                && Signature.IsHarmless(form)
                && make.MayTakeApart(lane.Source)
                && (lane.IsInVector || ++scalars > 1 || IsExtract(a) || IsExtract(b) || IsExtract(c))
            )
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsExtract(Id value) => value.Opcode == Op.CompositeExtract;

    private static LaneOperation LeaderOf(LaneOperation?[] operations)
    {
        var (leader, most) = (default(LaneOperation), 0);
        foreach (var candidate in operations)
        {
            var followers = 0;
            foreach (var other in operations)
            {
                followers += candidate is { } first && other is { } second && Spellings.CanWrite(second, first) ? 1 : 0;
            }

            (leader, most) = followers > most ? (candidate!.Value, followers) : (leader, most);
        }

        return leader;
    }
}
