using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>Puts lanes side by side with constructs, inserts and shuffles, and computes nothing.</summary>
internal static class Arrangement
{
    public static Draft Of(Lane[] lanes, Id type, Drafter make)
    {
        var vector = Array.Find(lanes, lane => lane.IsInVector).Source;
        if (vector is null || lanes.Length == 1)
        {
            return Constructed(lanes, type, make);
        }

        var rest = Array.ConvertAll(lanes, lane => lane.Source == vector ? default : lane);
        return vector.Type == type && IsInPlace(lanes, vector) && Array.TrueForAll(rest, lane => lane.IsUnused)
            ? vector
            : make.Cheaper(Merge(vector, lanes, rest, others => Of(others, type, make), make), Constructed(lanes, type, make));
    }

    /// <summary>Whether each lane that comes from a vector has the same place there.</summary>
    public static bool IsInPlace(Lane[] lanes, Id vector)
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

    /// <summary>Joins two sets of lanes: <paramref name="rest"/>, and where that is unused, <paramref name="picks"/> of a vector.</summary>
    public static Draft Merge(Draft vector, Lane[] picks, Lane[] rest, Func<Lane[], Draft> pack, Drafter make)
    {
        var type = vector.Type.WithLanes(rest.Length);
        var used = Array.FindAll(rest, lane => !lane.IsUnused);
        var indices = new uint[rest.Length];
        var isInPlace = type == vector.Type;
        var other = used is [{ IsInVector: true, Source: var source }, ..] && Array.TrueForAll(used, lane => lane.Source == source) ? source : null;
        for (var index = 0; index < rest.Length; index++)
        {
            var own = picks[index].IsUnused ? index % vector.Type.LaneCount() : picks[index].Index;
            indices[index] = (uint)(rest[index].IsUnused ? own : vector.Type.LaneCount() + (other is null ? index : rest[index].Index));
            isInPlace &= !rest[index].IsUnused || own == index;
        }

        if (isInPlace && used is [{ IsInVector: false } only])
        {
            return make.Make(Op.CompositeInsert, type, [only.Source!, vector], (uint)Array.IndexOf(rest, only));
        }

        return make.Make(Op.VectorShuffle, type, [vector, used is [] ? vector : other ?? pack(rest)], indices);
    }

    /// <summary>A lane that does not matter repeats one that does, which costs nothing and may make a splat.</summary>
    private static Draft Constructed(Lane[] lanes, Id type, Drafter make)
    {
        var filler = Array.Find(lanes, lane => !lane.IsUnused && !lane.IsInVector).Source ?? type.LaneType().Filled(0);
        var parts = new List<Draft>(lanes.Length);
        for (var index = 0; index < lanes.Length; index += parts[^1].Type.LaneCount())
        {
            var (source, place) = lanes[index];
            parts.Add(!lanes[index].IsInVector ? source ?? filler : StartsWithAllOf(lanes.AsSpan(index), source!) ? source! : make.Extract(source!, place));
        }

        return parts is [var only] ? only : make.Make(Op.CompositeConstruct, type, [.. parts]);
    }

    private static bool StartsWithAllOf(ReadOnlySpan<Lane> lanes, Id vector) =>
        lanes[0].Index == 0 && lanes.Length >= vector.Type.LaneCount() && lanes.StartsWith(Lane.AllOf(vector));
}
