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
internal sealed class Packer(Drafter make, int effort = 24)
{
    /// <summary>Lanes that several operations read are packed once.</summary>
    private readonly List<(Lane[] Lanes, Draft Draft)> _packed = [];

    public Draft Pack(Lane[] lanes, Id type) => PackOnce(Array.ConvertAll(lanes, Follow), type);

    /// <summary>Also looks into a vector that has the lanes in place already, and tries the layout of its operands.</summary>
    public Draft PackAnew(Lane[] lanes, Id type) => Pack(Array.ConvertAll(lanes, Follow), type, isAnew: true);

    /// <summary>One instruction for operations of one form. A lane without one is not read.</summary>
    public Draft? Combine(LaneOperation?[] operations, Id type)
    {
        var leader = Array.Find(operations, operation => operation is not null)!.Value;
        var columns = new Lane[leader.Arity][];
        var arguments = new Draft[columns.Length];
        for (var index = 0; index < columns.Length; index++)
        {
            var column = columns[index] = Array.ConvertAll(operations, operation => operation?[index] ?? default);
            if (Array.Find(column, lane => !lane.IsUnused).Source?.Type.LaneType() is not { } scalar || !scalar.IsOrdinary())
            {
                return null;
            }

            arguments[index] = PackOnce(column, scalar.WithLanes(column.Length));
        }

        var whole = make.Make(leader.Form, type, arguments);
        return leader.Form switch
        {
            Op.Select when ScalarOf(columns[0]) is { } condition => make.Cheaper(make.Select(condition, arguments[1], arguments[2]), whole),
            Op.FMul when ScalarOf(columns[1]) is { } scale => make.Cheaper(make.Multiply(arguments[0], scale), whole),
            Op.FMul when ScalarOf(columns[0]) is { } scale => make.Cheaper(make.Multiply(arguments[1], scale), whole),
            _ => whole,
        };
    }

    private Lane Follow(Lane lane) => Origins.Nearest(lane, make);

    private Draft? ScalarOf(Lane[] column)
    {
        var first = Array.Find(column, lane => !lane.IsUnused);
        return column.Length > 1 && !first.IsConstant && Array.TrueForAll(column, lane => lane.IsUnused || lane == first)
            ? Arrangement.Of([first], first.Source!.Type.LaneType(), make)
            : null;
    }

    private Draft PackOnce(Lane[] lanes, Id type)
    {
        foreach (var earlier in _packed)
        {
            if (earlier.Draft.Type == type && earlier.Lanes.SequenceEqual(lanes))
            {
                return earlier.Draft;
            }
        }

        _packed.Add((lanes, Pack(lanes, type, isAnew: false)));
        return _packed[^1].Draft;
    }

    private Draft Pack(Lane[] lanes, Id type, bool isAnew)
    {
        var best = Arrangement.Of(lanes, type, make);
        if (make.CostOf(best) == 0 || (!isAnew && best.Value is { } whole && Array.TrueForAll(lanes, lane => lane.Source == whole)))
        {
            return best;
        }

        var traced = Lane.Trace(lanes);
        best = traced.SequenceEqual(lanes) ? best : make.Cheaper(best, Arrangement.Of(traced, type, make));
        return effort > 0 ? make.Cheaper(best, Compute(lanes, type, isAnew)) : best;
    }

    private Draft? Compute(Lane[] lanes, Id type, bool isAnew)
    {
        var own = Array.ConvertAll(lanes, OperationOf);
        if (LeaderOf(own) is not { } leader)
        {
            return null;
        }

        var alike = Array.ConvertAll(own, operation => operation is { } some ? Spellings.Nearest(some, leader) : null);
        var rest = lanes.Select((lane, index) => alike[index] is null ? lane : default).ToArray();
        var best = Array.TrueForAll(rest, lane => lane.IsUnused) ? Try(alike, type) : Least(Padded(alike, rest, leader, type), Split(alike, rest, type));
        return isAnew ? Least(best, InHomeLayout(alike, rest, leader, type)) : best;
    }

    private LaneOperation? OperationOf(Lane lane) =>
        lane.Source is { } source && make.MayTakeApart(source) && LaneOperation.Of(lane)?.Map(Follow) is { First.IsUnused: false } operation
            ? operation
            : null;

    /// <summary>The operation that most of the others can be written as.</summary>
    private static LaneOperation? LeaderOf(LaneOperation?[] operations) => operations
        .Where(operation => operation is not null)
        .MaxBy(leader => operations.Count(other => other is { } some && Spellings.CanWrite(some, leader!.Value)));

    private Draft? Try(LaneOperation?[] operations, Id type) => effort-- > 0 ? Combine(operations, type) : null;

    private Draft? Least(Draft? first, Draft? second) => first is null ? second : make.Cheaper(first, second);

    /// <summary>Takes the other lanes through the operation unchanged.</summary>
    private Draft? Padded(LaneOperation?[] alike, Lane[] rest, LaneOperation leader, Id type)
    {
        var all = (LaneOperation?[])alike.Clone();
        for (var index = 0; index < all.Length; index++)
        {
            if (!rest[index].IsUnused && (all[index] = Spellings.Idle(rest[index], leader)) is null)
            {
                return null;
            }
        }

        return Try(all, type);
    }

    /// <summary>Puts the other lanes in afterwards.</summary>
    private Draft? Split(LaneOperation?[] alike, Lane[] rest, Id type)
    {
        if (Array.FindAll(alike, operation => operation is not null) is [var only])
        {
            var place = Array.IndexOf(alike, only);
            return Try([only], type.LaneType()) is { } scalar
                ? make.Make(Op.CompositeInsert, type, [scalar, PackOnce(rest, type)], (uint)place)
                : null;
        }

        return Try(alike, type) is { } vector
            ? Arrangement.Merge(vector, new Lane[rest.Length], rest, others => PackOnce(others, type), make)
            : null;
    }

    /// <summary>Computes each lane at the place that an operand has in its own vector, and shuffles the result once.</summary>
    private Draft? InHomeLayout(LaneOperation?[] alike, Lane[] rest, LaneOperation leader, Id type)
    {
        var position = leader.First.IsInVector ? 0 : 1;
        var picks = Array.ConvertAll(alike, operation => operation?[position] ?? default);
        if (!type.IsVector() || leader[position] is not { IsInVector: true, Source: { } home }
            || (home.Type.LaneCount() == picks.Length && Arrangement.IsInPlace(picks, home)))
        {
            return null;
        }

        var moved = new LaneOperation?[home.Type.LaneCount()];
        for (var index = 0; index < picks.Length; index++)
        {
            if (alike[index] is { } operation && (picks[index].Source != home || (moved[picks[index].Index] ??= operation) != operation))
            {
                return null;
            }
        }

        return Combine(moved, type.WithLanes(moved.Length)) is { } vector
            ? Arrangement.Merge(vector, picks, rest, others => PackOnce(others, type), make)
            : null;
    }
}
