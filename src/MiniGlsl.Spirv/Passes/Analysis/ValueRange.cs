namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>Bounds on every lane of a float or signed integer, wherever it is defined.</summary>
internal readonly record struct ValueRange(double Low, double High)
{
    private const int Levels = 4;

    private static ValueRange Any => new(double.NegativeInfinity, double.PositiveInfinity);

    private static ValueRange NotNegative => new(0, double.PositiveInfinity);

    public static ValueRange Of(Id value) => Of(value, Levels);

    /// <summary>The outcomes that comparing it with another can have.</summary>
    public Relation Against(ValueRange other) =>
        (Low < other.High ? Relation.Less : 0)
        | (High > other.Low ? Relation.Greater : 0)
        | (Low <= other.High && High >= other.Low ? Relation.Equal : 0);

    private static ValueRange Of(Id value, int levels)
    {
        var (form, first, second, third) = value;
        return levels-- == 0 && form != Op.Constant
            ? Any
            : form switch
            {
                Op.Constant => Exactly(value.Type.IsFloat() ? value.GetFloatValue() : value.GetSignedValue()),
                Op.ConstantComposite or Op.CompositeConstruct => OfParts(value.Definition.Operands, levels),
                Op.CompositeExtract when first.Type.IsVector() => Of(first, levels),
                Op.Select => Of(second, levels).Union(Of(third, levels)),
                Op.FMul or Op.Dot when first == second => NotNegative,
                Op.FAdd => Of(first, levels).Plus(Of(second, levels)),
                Glsl.Fma when first == second => NotNegative.Plus(Of(third, levels)),
                Op.FMul or Op.VectorTimesScalar when Of(first, levels).Low >= 0 && Of(second, levels).Low >= 0 =>
                    NotNegative,
                Glsl.FAbs or Glsl.Sqrt or Glsl.InverseSqrt or Glsl.Pow or Glsl.Exp2 or Glsl.Length or Glsl.Distance =>
                    NotNegative,
                Glsl.Step or Glsl.Fract => new(0, 1),
                Glsl.FSign => new(-1, 1),
                Glsl.FMin or Glsl.SMin => Of(first, levels).Min(Of(second, levels)),
                Glsl.FMax or Glsl.SMax => Of(first, levels).Max(Of(second, levels)),
                Glsl.FClamp or Glsl.SClamp => Of(first, levels).Max(Of(second, levels)).Min(Of(third, levels)),
                _ => Any,
            };
    }

    private static ValueRange Exactly(double value) => double.IsNaN(value) ? Any : new(value, value);

    private static ValueRange OfParts(ReadOnlySpan<Operand> parts, int levels)
    {
        var range = Of(parts[0].Id!, levels);
        foreach (var part in parts[1..])
        {
            range = range == Any ? range : range.Union(Of(part.Id!, levels));
        }

        return range;
    }

    /// <summary>However a sum is rounded, it is no less than one term when the other is not negative.</summary>
    private ValueRange Plus(ValueRange other) =>
        Low >= 0 && other.Low >= 0 ? Any with { Low = Math.Max(Low, other.Low) } : Any;

    private ValueRange Union(ValueRange other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    private ValueRange Min(ValueRange other) => new(Math.Min(Low, other.Low), Math.Min(High, other.High));

    private ValueRange Max(ValueRange other) => new(Math.Max(Low, other.Low), Math.Max(High, other.High));
}
