using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>How one lane is computed, whether by a scalar instruction or as part of a vector one.</summary>
internal readonly record struct LaneOperation(Op Form, Lane First, Lane Second = default, Lane Third = default)
{
    public int Arity => Signature.Of(Form)!.Value.Arity;

    public Lane this[int index] => index switch { 0 => First, 1 => Second, _ => Third };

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
            arity > 2 ? Lane.Of(third, lane.Index) : default);
    }

    public LaneOperation Map(Func<Lane, Lane> change) => new(Form, change(First), change(Second), change(Third));

    /// <summary>The lane that it merely passes on, if it adds zero, say, or selects between equals.</summary>
    public Lane? PassedOn()
    {
        var (a, b, c) = (First.Trace(), Second.Trace(), Third.Trace());
        return Form switch
        {
            Op.Select => b == c || Is(a, 1) ? Second : Is(a, 0) ? Third : null,
            Glsl.Fma => Is(a, 0) || Is(b, 0) ? Third : !Is(c, 0) ? null : Is(b, 1) ? First : Is(a, 1) ? Second : null,
            _ when Is(b, Signature.NeutralOf(Form)) || Is(a, Signature.AbsorberOf(Form)) => First,
            _ when Is(b, Signature.AbsorberOf(Form)) || (Signature.Commutes(Form) && Is(a, Signature.NeutralOf(Form))) => Second,
            _ => Folded(a, b),
        };
    }

    private static bool Is(Lane lane, int? value) => value is { } number && lane.IsConstant && lane.Source!.HasValue(number);

    private Lane? Folded(Lane a, Lane b) =>
        a.IsConstant && b.IsConstant && Signature.Of(Form) is { Arity: 2 } signature && signature.Result == signature.Operands
        && ConstantFolder.Fold(Form, a.Source!.Type, [a.Source, b.Source!]) is { } constant ? Lane.Of(constant) : null;
}
