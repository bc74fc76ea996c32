using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>Puts lanes side by side with constructs, inserts and shuffles, and computes nothing.</summary>
internal static class Arrangement
{
    public static Draft Of(ReadOnlySpan<Lane> lanes, Id type, Drafter make)
    {
        if (FirstVectorOf(lanes) is not { } vector || lanes.Length == 1)
        {
            return Constructed(lanes, type, make);
        }

        if (vector.Type == type && IsInPlace(lanes, vector) && OnlyVectorOf(lanes) == vector)
        {
            return vector;
        }

        var rest = lanes.ToArray();
        foreach (ref var lane in rest.AsSpan())
        {
            lane = lane.Source == vector ? default : lane;
        }

        // Where one instruction will do, a construct can do no better.
        var merged = Merge(vector, lanes, rest, packer: null, make);
        return Array.TrueForAll(merged.Arguments, argument => argument.Value is not null)
            ? merged
            : make.Cheaper(merged, Constructed(lanes, type, make));
    }

    /// <summary>Whether each lane that comes from a vector has the same place there.</summary>
    public static bool IsInPlace(ReadOnlySpan<Lane> lanes, Id vector)
    {
        for (var index = 0; index < lanes.Length; index++)
        {
            if (lanes[index].Source == vector && lanes[index].Index != index)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Joins two sets of lanes: <paramref name="rest"/>, and where that is unused, <paramref name="picks"/> of a
    /// vector. With a packer, the rest may be computed anew.
    /// </summary>
    public static Draft Merge(Draft vector, ReadOnlySpan<Lane> picks, Lane[] rest, Packer? packer, Drafter make)
    {
        var (type, width) = (vector.Type.WithLanes(rest.Length), vector.Type.LaneCount());
        var (other, indices) = (OnlyVectorOf(rest), new uint[rest.Length]);
        var (isInPlace, added, lastAdded) = (type == vector.Type, 0, 0);
        for (var index = 0; index < rest.Length; index++)
        {
            if (rest[index].IsUnused)
            {
                indices[index] = (uint)(picks[index].IsUnused ? index % width : picks[index].Index);
                isInPlace &= indices[index] == index;
            }
            else
            {
                indices[index] = (uint)(width + (other is null ? index : rest[index].Index));
                (added, lastAdded) = (added + 1, index);
            }
        }

        if (isInPlace && added == 1 && other is null)
        {
            return make.Make(Op.CompositeInsert, type, [rest[lastAdded].Source!, vector], (uint)lastAdded);
        }

        var second = added == 0 ? vector : other ?? packer?.Pack(rest, type) ?? Of(rest, type, make);
        return make.Make(Op.VectorShuffle, type, [vector, second], indices);
    }

    /// <summary>The vector that holds every lane that is used, if one does.</summary>
    public static Id? OnlyVectorOf(ReadOnlySpan<Lane> lanes)
    {
        var vector = FirstVectorOf(lanes);
        foreach (var lane in lanes)
        {
            vector = lane.IsUnused || lane.Source == vector ? vector : null;
        }

        return vector;
    }

    private static Id? FirstVectorOf(ReadOnlySpan<Lane> lanes)
    {
        foreach (var lane in lanes)
        {
            if (lane.IsInVector)
            {
                return lane.Source;
            }
        }

        return null;
    }

    private static Draft Constructed(ReadOnlySpan<Lane> lanes, Id type, Drafter make)
    {
        var (parts, count) = (new Draft[lanes.Length], 0);
        for (var index = 0; index < lanes.Length; index += parts[count++].Type.LaneCount())
        {
            parts[count] = lanes[index] switch
            {
                { Source: null } => FillerFor(lanes, type),
                { IsInVector: true, Source: var vector, Index: var place }
                    when !StartsWithAllOf(lanes[index..], vector) => make.Extract(vector, place),
                { Source: var whole } => whole,
            };
        }

        return count == 1
            ? parts[0]
            : make.Make(Op.CompositeConstruct, type, count == parts.Length ? parts : parts[..count]);
    }

    /// <summary>
    /// A lane that does not matter repeats a scalar that does, which costs nothing and may make a splat.
    /// </summary>
    private static Id FillerFor(ReadOnlySpan<Lane> lanes, Id type)
    {
        foreach (var lane in lanes)
        {
            if (lane is { IsInVector: false, Source: { } scalar })
            {
                return scalar;
            }
        }

        return type.LaneType().Filled(0);
    }

    private static bool StartsWithAllOf(ReadOnlySpan<Lane> lanes, Id vector) =>
        lanes[0].Index == 0 && lanes.Length >= vector.Type.LaneCount() && lanes.StartsWith(Lane.AllOf(vector));
}
