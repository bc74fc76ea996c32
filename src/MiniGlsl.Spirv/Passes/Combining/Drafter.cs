using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>Makes and weighs the drafts of a rule. A draft that folds to a constant, or that the block has computed, is free.</summary>
internal sealed class Drafter(ValueTable earlier, Cone cone, bool hasStrictFloats)
{
    /// <summary>An operation whose result has the type of its first argument.</summary>
    public Draft Apply(Op operation, params Draft[] arguments) => Make(operation, arguments[0].Type, arguments);

    public Draft Make(Op operation, Id type, Draft[] arguments, params uint[] literals)
    {
        var draft = new Draft(operation, type, arguments, literals);
        if (draft.Operands() is { } operands)
        {
            draft.Value = ConstantFolder.Fold(operation, type, operands) ?? earlier.Find(operation, type, operands)?.Id;
        }

        return draft;
    }

    public Draft Extract(Draft vector, int index) => Make(Op.CompositeExtract, vector.Type.LaneType(), [vector], (uint)index);

    /// <summary>Fills the lanes of a vector with a scalar. What has that many lanes already stays as it is.</summary>
    public Draft Splat(Draft value, int lanes) => value.Type.LaneCount() == lanes
        ? value
        : Make(Op.CompositeConstruct, value.Type.WithLanes(lanes), [.. Enumerable.Repeat(value, lanes)]);

    /// <summary>A float product of two values of one type, or of a vector and a scalar.</summary>
    public Draft Multiply(Draft left, Draft right) => left.Type == right.Type ? Apply(Op.FMul, left, right)
        : left.Type.IsVector() ? Apply(Op.VectorTimesScalar, left, right)
        : Apply(Op.VectorTimesScalar, right, left);

    /// <summary>Before SPIR-V 1.4, a select between vectors needs a vector as its condition.</summary>
    public Draft Select(Draft condition, Draft whenTrue, Draft whenFalse)
    {
        var type = whenTrue.Type;
        var selector = type.Module.Version.IsAtLeast(1, 4) ? condition : Splat(condition, type.LaneCount());
        return whenTrue.Value is { } same && same == whenFalse.Value ? same : Make(Op.Select, type, [selector, whenTrue, whenFalse]);
    }

    public Draft Not(Draft truth) => truth.Value switch
    {
        (Op.LogicalNot, var operand) => operand,
        (var form, var left, var right) when form.Opposite() is { } opposite => Make(opposite, truth.Type, [left, right]),
        _ => Apply(Op.LogicalNot, truth),
    };

    /// <summary>Whether a value goes with the instruction that is being rewritten, and may be computed another way.</summary>
    public bool MayTakeApart(Id value) => cone.Holds(value) && MayRewrite(value);

    public bool MayRewrite(Id value) =>
        !value.IsDecorated && value.Type.IsOrdinary() && !(hasStrictFloats && value.Definition.TouchesFloats())
        && (value.Definition.Arguments() is not [{ Id.Definition.ResultType: { } first }, ..] || !first.HasLanes() || first.IsOrdinary());

    /// <summary>Whether the sweep has passed an instruction of the current block.</summary>
    public bool IsEarlier(Instruction instruction) =>
        earlier.Find(instruction.Operation(), instruction.Id.Type, instruction.Arguments()) is not null;

    public int CostOf(Draft draft) => cone.CostOf(draft);

    /// <summary>The one that costs less, or the first of two that cost the same.</summary>
    public Draft Cheaper(Draft first, Draft? second) => second is not null && CostOf(second) < CostOf(first) ? second : first;

    public Draft? IfSmaller(Draft? draft) => draft is not null && CostOf(draft) < cone.Size ? draft : null;

    /// <summary>For a rewrite that saves nothing itself, but leads to a form that other rules know.</summary>
    public Draft? IfNoLarger(Draft? draft) => draft is not null && CostOf(draft) <= cone.Size ? draft : null;
}
