using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// One term of a <see cref="ProductSum"/>. A term that is no product has 1 or -1 as its right factor.
/// </summary>
internal readonly record struct Term(Lane Left, Lane Right, bool IsProduct)
{
    public Term Swapped => new(Right, Left, IsProduct);
}

/// <summary>Reads a sum of float scalars as a list of products, whose factors may be lanes of vectors.</summary>
internal static class ProductSum
{
    private const int MostTerms = 8;

    /// <summary>The terms of a sum, first to last, unless it is itself the start of a longer one.</summary>
    public static List<Term>? TermsOf(Id sum)
    {
        if (sum.Type.IsVector() || !IsSum(sum) || IsContinued(sum))
        {
            return null;
        }

        var terms = new List<Term>(Shapes.MostLanes);
        var rest = sum;
        while (terms.Count < MostTerms - 1 && IsSum(rest) && (rest == sum || rest.IsUsedOnce()))
        {
            var (form, a, b, c) = rest;
            (a, b) = form == Op.FAdd && IsSum(b) && !IsSum(a) ? (b, a) : (a, b);
            terms.Add(
                form == Glsl.Fma ? Product(a, b)
                : form == Op.FSub ? Scaled(b, -1)
                : TermOf(b)
            );
            rest = form == Glsl.Fma ? c : a;
        }

        terms.Add(TermOf(rest));
        terms.Reverse();
        return terms;
    }

    private static bool IsSum(Id value) => value.Form() is Op.FAdd or Op.FSub or Glsl.Fma;

    /// <summary>A chain of <c>Fma</c> is whole in itself, even where its result is added to something.</summary>
    private static bool IsContinued(Id sum) =>
        sum.IsUsedOnce()
        && sum.Uses[0].Result switch
        {
            (Op.FAdd, _) => sum.Opcode != Op.ExtInst,
            (Op.FSub, var minuend) => minuend == sum && sum.Opcode != Op.ExtInst,
            (Glsl.Fma, _, _, var addend) => addend == sum,
            _ => false,
        };

    private static Term TermOf(Id value) =>
        value.IsUsedOnce() && value is (Op.FMul, var left, var right) ? Product(left, right) : Scaled(value, 1);

    private static Term Product(Id left, Id right) => new(LaneOf(left), LaneOf(right), IsProduct: true);

    private static Term Scaled(Id value, int sign) =>
        new(LaneOf(value), Lane.Of(value.Type.Filled(sign)), IsProduct: false);

    private static Lane LaneOf(Id scalar) =>
        (scalar.Opcode == Op.CompositeExtract ? Lane.Of(scalar).StepBack() : null) ?? Lane.Of(scalar);
}
