using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>
/// Finds a cheap way to have given lanes in one vector. It can move them there, or, where like operations compute them,
/// pack the operands of those and do the operation once:
/// <code>
/// vec3(a[0] * k, a[1] * k, a[2] * k)   becomes   a * k
/// </code>
/// </summary>
/// <param name="make">Makes and weighs the drafts.</param>
/// <param name="effort">How many vector operations it may try in all, which keeps the search short.</param>
internal sealed class Packer(Drafter make, int effort = 12)
{
    /// <summary>Lanes that several operations read are packed once.</summary>
    private List<(Lane[] Lanes, Draft Draft)>? _packed;

    /// <summary>A vector of the lanes. The array is the packer's from here on.</summary>
    public Draft Pack(Lane[] lanes, Id type)
    {
        Follow(lanes);
        foreach (var earlier in _packed ??= [])
        {
            if (earlier.Draft.Type == type && earlier.Lanes.SequenceEqual(lanes))
            {
                return earlier.Draft;
            }
        }

        // A vector that has the lanes in place had its own turn.
        var best = Moved(lanes, type);
        var isWhole = best.Value is not null && best.Value == Arrangement.OnlyVectorOf(lanes);
        if (!isWhole && effort > 0 && LaneGroup.Of(lanes, make) is { } group)
        {
            best = make.Cheaper(best, Computed(group, type));
        }

        _packed.Add((lanes, best));
        return best;
    }

    /// <summary>
    /// Also looks into a vector that has the lanes in place already, and tries the layout of its operands.
    /// </summary>
    public Draft PackAnew(Lane[] lanes, Id type)
    {
        Follow(lanes);
        var moved = Moved(lanes, type);
        return LaneGroup.Of(lanes, make) is { } group
            ? make.Cheaper(make.Cheaper(moved, Computed(group, type)), InHomeLayout(group, type))
            : moved;
    }

    /// <summary>One instruction for operations of one form. A lane without one is not read.</summary>
    public Draft? Combine(LaneOperation?[] operations, Id type)
    {
        var leader = Array.Find(operations, operation => operation is not null)!.Value;
        var arguments = new Draft[leader.Arity];
        var columns = new Lane[arguments.Length][];
        for (var index = 0; index < arguments.Length; index++)
        {
            var column = columns[index] = LaneGroup.Column(operations, index);
            if (
                Array.Find(column, lane => !lane.IsUnused).Source?.Type.LaneType() is not { } scalar
                || !scalar.IsOrdinary()
            )
            {
                return null;
            }

            arguments[index] = Pack(column, scalar.WithLanes(column.Length));
        }

        var withScalar = leader.Form switch
        {
            Op.Select when ScalarOf(columns[0]) is { } condition => make.Select(condition, arguments[1], arguments[2]),
            Op.FMul when ScalarOf(columns[1]) is { } scale => make.Multiply(arguments[0], scale),
            Op.FMul when ScalarOf(columns[0]) is { } scale => make.Multiply(arguments[1], scale),
            _ => null,
        };
        return Least(withScalar, make.Make(leader.Form, type, arguments));
    }

    private void Follow(Span<Lane> lanes)
    {
        foreach (ref var lane in lanes)
        {
            lane = Origins.Nearest(lane, make);
        }
    }

    /// <summary>The scalar in every lane of a column, if it is one and no constant.</summary>
    private Draft? ScalarOf(Lane[] column)
    {
        var first = Array.Find(column, lane => !lane.IsUnused);
        return column.Length > 1 && !first.IsConstant && !column.ContainsAnyExcept(first, default(Lane))
            ? Arrangement.Of([first], first.Source!.Type.LaneType(), make)
            : null;
    }

    /// <summary>Takes the lanes from the nearest vectors, or from those that first had them.</summary>
    private Draft Moved(Lane[] lanes, Id type)
    {
        var near = Arrangement.Of(lanes, type, make);
        return Array.TrueForAll(lanes, lane => lane.Trace() == lane)
            ? near
            : make.Cheaper(near, Arrangement.Of(Lane.Trace(lanes), type, make));
    }

    /// <summary>Lanes that are not like the rest go through the operation unchanged, or are put in after it.</summary>
    private Draft? Computed(LaneGroup group, Id type) =>
        group.IsComplete ? Try(group.Alike, type) : Least(Try(group.Padded(), type), Split(group, type));

    private Draft? Try(LaneOperation?[]? operations, Id type) =>
        operations is not null && effort-- > 0 ? Combine(operations, type) : null;

    private Draft? Least(Draft? first, Draft? second) => first is null ? second : make.Cheaper(first, second);

    private Draft? Split(LaneGroup group, Id type)
    {
        if (group.Size > 1)
        {
            return Try(group.Alike, type) is { } vector
                ? Arrangement.Merge(vector, new Lane[group.Rest.Length], group.Rest, this, make)
                : null;
        }

        // A lone scalar is computed as cheaply as it can be already.
        var place = Array.FindIndex(group.Alike, operation => operation is not null);
        return group.Lanes[place].IsInVector && Try([group.Leader], type.LaneType()) is { } scalar
            ? make.Make(Op.CompositeInsert, type, [scalar, Pack(group.Rest, type)], (uint)place)
            : null;
    }

    /// <summary>
    /// Computes each lane at the place that an operand has in its own vector, and shuffles the result once.
    /// </summary>
    private Draft? InHomeLayout(LaneGroup group, Id type)
    {
        var picks = LaneGroup.Column(group.Alike, group.Leader.First.IsInVector ? 0 : 1);
        if (
            group.Size < 2
            || Arrangement.OnlyVectorOf(picks) is not { } home
            || (home.Type.LaneCount() == picks.Length && Arrangement.IsInPlace(picks, home))
        )
        {
            return null;
        }

        var moved = new LaneOperation?[home.Type.LaneCount()];
        for (var index = 0; index < picks.Length; index++)
        {
            if (
                group.Alike[index] is { } operation
                && (picks[index].IsUnused || (moved[picks[index].Index] ??= operation) != operation)
            )
            {
                return null;
            }
        }

        return Combine(moved, type.WithLanes(moved.Length)) is { } vector
            ? Arrangement.Merge(vector, picks, group.Rest, this, make)
            : null;
    }
}
