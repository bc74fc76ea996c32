using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>How one lane is computed, whether by a scalar instruction or as part of a vector one.</summary>
internal readonly record struct LaneOperation(Op Form, Lane First, Lane Second = default, Lane Third = default)
{
    public int Arity => Signature.Of(Form)!.Value.Arity;

    public LaneOperation Swapped => new(Form, Second, First, Third);

    public Lane this[int index] =>
        index switch
        {
            0 => First,
            1 => Second,
            _ => Third,
        };

    /// <summary>The operation behind a lane, if it is one that may run on lanes that nothing reads.</summary>
    public static LaneOperation? Of(Lane lane)
    {
        if (lane.Source is not (var form, var first, var second, var third) || !Signature.IsHarmless(form))
        {
            return null;
        }

        var arity = lane.Source.Definition.Arguments().Length;
        return new LaneOperation(
            form == Op.VectorTimesScalar ? Op.FMul : form,
            Lane.Of(first, lane.Index),
            arity > 1 ? Lane.Of(second, lane.Index) : default,
            arity > 2 ? Lane.Of(third, lane.Index) : default
        );
    }

    public LaneOperation Traced() => new(Form, First.Trace(), Second.Trace(), Third.Trace());

    public LaneOperation Followed(Drafter make) =>
        new(Form, Origins.Nearest(First, make), Origins.Nearest(Second, make), Origins.Nearest(Third, make));

    /// <summary>
    /// The lane that it merely passes on, if it adds zero, say, or selects between equals; or its constant result.
    /// </summary>
    public Lane? PassedOn()
    {
        var (_, a, b, c) = Traced();
        var (neutral, absorber) = (Signature.NeutralOf(Form), Signature.AbsorberOf(Form));
        return Form switch
        {
            Op.Select => b == c || a.Is(1) ? Second
            : a.Is(0) ? Third
            : null,
            Glsl.Fma => a.Is(0) || b.Is(0) ? Third
            : !c.Is(0) ? null
            : b.Is(1) ? First
            : a.Is(1) ? Second
            : null,
            _ when b.Is(neutral) || a.Is(absorber) => First,
            _ when b.Is(absorber) || (Signature.Commutes(Form) && a.Is(neutral)) => Second,
            _ => Arity == 2 && !a.IsUnused && Folded(a, b) is { } constant ? Lane.Of(constant) : null,
        };
    }

    private Id? Folded(Lane a, Lane b)
    {
        var scalar = a.Source!.Type.LaneType();
        var type = Signature.Of(Form)!.Value.Result == Op.TypeBool ? scalar.Module.GetBoolType() : scalar;
        if (a == b && Form.Tests() != Relation.None)
        {
            return type.Filled(Form.Tests().HasFlag(Relation.Equal) ? 1 : 0);
        }

        return a.IsConstant && b.IsConstant ? ConstantFolder.Fold(Form, type, [a.Source, b.Source!]) : null;
    }
}
