using System.Runtime.InteropServices;
using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// Makes and weighs the drafts of a rule. A draft that folds to a constant, or that the block has computed, is free.
/// </summary>
internal sealed class Drafter(ValueTable earlier, Cone cone, bool hasStrictFloats)
{
    private readonly List<Operand> _operands = [];
    private readonly LinearSum _sum = new();

    /// <summary>How many instructions go if the value that is being rewritten does.</summary>
    public int AtStake => cone.Size;

    /// <summary>An operation whose result has the type of its first argument.</summary>
    public Draft Apply(Op operation, params Draft[] arguments) => Make(operation, arguments[0].Type, arguments);

    public Draft Make(Op operation, Id type, Draft[] arguments, params uint[] literals)
    {
        var draft = new Draft(operation, type, arguments, literals);
        _operands.Clear();
        draft.Value = draft.TryAddOperandsTo(_operands)
            ? Known(operation, type, CollectionsMarshal.AsSpan(_operands))
            : null;
        return draft;
    }

    /// <summary>
    /// The constant that an operation folds to, or the earlier instruction of the block that computes it.
    /// </summary>
    public Id? Known(Op operation, Id type, ReadOnlySpan<Operand> arguments) =>
        ConstantFolder.Fold(operation, type, arguments) ?? earlier.Find(operation, type, arguments)?.Id;

    public Draft Extract(Draft vector, int index) =>
        Make(Op.CompositeExtract, vector.Type.LaneType(), [vector], (uint)index);

    /// <summary>Fills the lanes of a vector with a scalar. What has that many lanes already stays as it is.</summary>
    public Draft Splat(Draft value, int lanes)
    {
        var parts = new Draft[lanes];
        Array.Fill(parts, value);
        return value.Type.LaneCount() == lanes
            ? value
            : Make(Op.CompositeConstruct, value.Type.WithLanes(lanes), parts);
    }

    /// <summary>A float product of two values of one type, or of a vector and a scalar.</summary>
    public Draft Multiply(Draft left, Draft right) =>
        left.Type == right.Type ? Apply(Op.FMul, left, right)
        : left.Type.IsVector() ? Apply(Op.VectorTimesScalar, left, right)
        : Apply(Op.VectorTimesScalar, right, left);

    /// <summary>Before SPIR-V 1.4, a select between vectors needs a vector as its condition.</summary>
    public Draft Select(Draft condition, Draft whenTrue, Draft whenFalse)
    {
        var type = whenTrue.Type;
        var selector = type.Module.Version.IsAtLeast(1, 4) ? condition : Splat(condition, type.LaneCount());
        return whenTrue.Value is { } same && same == whenFalse.Value
            ? same
            : Make(Op.Select, type, [selector, whenTrue, whenFalse]);
    }

    public Draft Not(Draft truth) =>
        truth.Value switch
        {
            (Op.LogicalNot, var operand) => operand,
            (var form, var left, var right) when form.Opposite() is { } opposite => Make(
                opposite,
                truth.Type,
                [left, right]
            ),
            _ => Apply(Op.LogicalNot, truth),
        };

    /// <summary>A sum or a multiple with its like terms gathered, if that is shorter.</summary>
    public Draft? Regroup(Id value) => _sum.Shorten(value, this);

    /// <summary>
    /// Whether a value goes with the instruction that is being rewritten, and may be computed another way.
    /// </summary>
    public bool MayTakeApart(Id value) => cone.Holds(value) && MayRewrite(value);

    /// <summary>
    /// Whether the rules know its arithmetic: that of 32 bits, with no decoration or mode that asks for more.
    /// </summary>
    public bool MayRewrite(Id value) =>
        value.Type.IsOrdinary()
        && !value.IsDecorated
        && !ReadsOtherWidth(value)
        && !(hasStrictFloats && value.Definition.TouchesFloats());

    /// <summary>Whether the sweep has passed an instruction of the current block.</summary>
    public bool IsEarlier(Instruction instruction) =>
        earlier.Find(instruction.Operation(), instruction.Id.Type, instruction.Arguments()) is not null;

    public int CostOf(Draft draft) => cone.CostOf(draft);

    /// <summary>The one that costs less, or the first of two that cost the same.</summary>
    public Draft Cheaper(Draft first, Draft? second) =>
        second is not null && CostOf(second) < CostOf(first) ? second : first;

    public Draft? IfSmaller(Draft? draft) => draft is not null && CostOf(draft) < cone.Size ? draft : null;

    /// <summary>For a rewrite that saves nothing itself, but leads to a form that other rules know.</summary>
    public Draft? IfNoLarger(Draft? draft) => draft is not null && CostOf(draft) <= cone.Size ? draft : null;

    private static bool ReadsOtherWidth(Id value) =>
        value.Definition.Arguments() is [{ Id.Definition.ResultType: { } type }, ..]
        && type != value.Type
        && !type.IsOrdinary()
        && type.LaneType().HasLanes();
}
