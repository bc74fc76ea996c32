using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Does once, to a vector, what is done to several of its lanes, even though the results go separate ways:
/// <c>x = p[0] / 640; y = p[1] / 480</c> becomes one division and two extracts.
/// </summary>
internal static class SiblingRules
{
    /// <summary>Bounds the search among the users of a vector.</summary>
    private const int MostUsers = 32;

    public static Draft? Apply(Id value, Drafter make)
    {
        if (!ReadsOwnLane(value) || OperationOf(value, make) is not { } leader)
        {
            return null;
        }

        for (var position = 0; position < leader.Arity; position++)
        {
            if (
                leader[position] is { IsInVector: true, Source: { UseCount: > 1 and <= MostUsers } vector }
                && Pack(value, leader, position, SiblingsOf(value, vector, make), make) is { } draft
            )
            {
                return draft;
            }
        }

        return null;
    }

    private static bool ReadsOwnLane(Id value)
    {
        var (_, first, second, third) = value;
        return !value.Type.IsVector() && (MayBeFreed(first) || MayBeFreed(second) || MayBeFreed(third));
    }

    /// <summary>Whether it is an extract with one user, which may use it twice.</summary>
    private static bool MayBeFreed(Id? value) =>
        value is { Opcode: Op.CompositeExtract } && (value.IsUsedOnce() || value is { UseCount: 2, Uses.Count: 1 });

    private static LaneOperation? OperationOf(Id scalar, Drafter make) =>
        make.MayRewrite(scalar) ? LaneOperation.Of(Lane.Of(scalar))?.Traced() : null;

    /// <summary>The later instructions that are each the only user of one lane of a vector.</summary>
    private static List<Id> SiblingsOf(Id value, Id vector, Drafter make) =>
        [
            .. from extract in vector.Uses
            where MayBeFreed(extract.Result)
            let user = extract.Id.Uses[0]
            where
                user.Block == value.Definition.Block
                && user.ResultType == value.Type
                && user.Id != value
                && !make.IsEarlier(user)
            select user.Id,
        ];

    private static Draft? Pack(Id value, LaneOperation leader, int position, List<Id> siblings, Drafter make)
    {
        var (vector, home) = (leader[position].Source!, leader[position].Index);
        var operations = new LaneOperation?[vector.Type.LaneCount()];
        var members = new Id?[operations.Length];
        (operations[home], members[home]) = (leader, value);
        foreach (var sibling in siblings)
        {
            if (
                OperationOf(sibling, make) is { } own
                && Spellings.Nearest(own, leader) is { } operation
                && operation[position] is var lane
                && lane.Source == vector
                && members[lane.Index] is null
                && HasSameSources(operation, leader)
            )
            {
                (operations[lane.Index], members[lane.Index]) = (operation, sibling);
            }
        }

        var type = value.Type.WithLanes(members.Length);
        if (
            members.Count(member => member is not null) < 2
            || new Packer(make, effort: 0).Combine(operations, type) is not { } packed
            || make.CostOf(packed) >= ExtractsFreed(members)
        )
        {
            return null;
        }

        var whole = Sweeper.Build(packed, value.Definition, []);
        foreach (
            var (index, sibling) in members.Index().Where(member => member.Item is not null && member.Item != value)
        )
        {
            Sweeper.Replace(
                sibling!.Definition,
                new Draft(Op.CompositeExtract, value.Type, [whole], [(uint)index]),
                []
            );
        }

        return make.Extract(whole, home);
    }

    /// <summary>Then all that a sibling needs is at hand where the leader stands.</summary>
    private static bool HasSameSources(LaneOperation operation, LaneOperation leader) =>
        Enumerable
            .Range(0, leader.Arity)
            .All(index => operation[index].IsConstant || operation[index].Source == leader[index].Source);

    private static int ExtractsFreed(Id?[] members) =>
        members
            .SelectMany(member => member?.Definition.Arguments().ToArray().Distinct() ?? [])
            .Count(operand => MayBeFreed(operand.Id));
}
