using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>A sum of scalar products as one <c>OpDot</c>.</summary>
internal static class DotRules
{
    /// <summary>With fewer instructions to save than this, the vectors cost more than the dot product gains.</summary>
    private const int LeastAtStake = 3;

    /// <summary>
    /// Only where the factors are lanes of two vectors. It runs before other rules can pull such a sum apart.
    /// </summary>
    public static Draft? OfWholeVectors(Id value, Drafter make) =>
        ProductSum.TermsOf(value) is { } terms
        && make.MayRewrite(value)
        && LargestGroup(terms, needsWholeRight: true) is { Count: > 1 } group
        && group.Exists(term => term.IsProduct)
            ? make.IfNoLarger(Write(group, terms, new Packer(make, effort: 0), make))
            : null;

    public static Draft? Apply(Id value, Drafter make)
    {
        if (ProductSum.TermsOf(value) is not { } terms || !MayGain(terms) || make.AtStake < LeastAtStake)
        {
            return null;
        }

        var (group, most) = (LargestGroup(terms, needsWholeRight: false), Math.Min(terms.Count, Shapes.MostLanes));
        var dot = group.Count > 1 ? make.IfSmaller(Write(group, terms, new Packer(make), make)) : null;
        if (dot is not null || group.Count == most)
        {
            return dot;
        }

        List<Term> productsFirst =
        [
            .. terms.FindAll(term => term.IsProduct),
            .. terms.FindAll(term => !term.IsProduct),
        ];
        return make.IfSmaller(Write(productsFirst[..most], terms, new Packer(make), make));
    }

    /// <summary>A product plus a plain scalar is one <c>Fma</c>, which no dot product beats.</summary>
    private static bool MayGain(List<Term> terms) =>
        terms.Count > 2 || terms.TrueForAll(term => term.IsProduct || term.Left.IsInVector);

    /// <summary>
    /// The most terms that take their left factors from one vector, turned round where need be, in its order.
    /// </summary>
    private static List<Term> LargestGroup(List<Term> terms, bool needsWholeRight)
    {
        List<Term> largest = [];
        for (var first = 0; first + Math.Max(largest.Count, 1) < terms.Count; first++)
        {
            var leader = terms[first].Left.IsInVector ? terms[first] : terms[first].Swapped;
            var group = leader.Left.IsInVector ? GroupOf(leader, terms, needsWholeRight) : largest;
            largest = group.Count > largest.Count ? group : largest;
        }

        largest.Sort((a, b) => a.Left.Index - b.Left.Index);
        return largest;
    }

    private static List<Term> GroupOf(Term leader, List<Term> terms, bool needsWholeRight)
    {
        List<Term> group = [];
        foreach (var written in terms)
        {
            var term = written.Left.Source == leader.Left.Source ? written : written.Swapped;
            var hasWholeRight = term.Right.IsInVector
                ? term.Right.Source == leader.Right.Source
                : term.Right.IsConstant && leader.Right.IsConstant;
            if (
                term.Left.Source == leader.Left.Source
                && (hasWholeRight || !needsWholeRight)
                && group.Count < Shapes.MostLanes
            )
            {
                group.Add(term);
            }
        }

        return group;
    }

    /// <summary>The dot product of a group, plus the other terms.</summary>
    private static Draft Write(List<Term> group, List<Term> terms, Packer packer, Drafter make)
    {
        var scalar = group[0].Left.Source!.Type.LaneType();
        var left = packer.Pack([.. group.ConvertAll(term => term.Left)], scalar.WithLanes(group.Count));
        var sum = make.Make(Op.Dot, scalar, [left, packer.Pack([.. group.ConvertAll(term => term.Right)], left.Type)]);
        var unmatched = new List<Term>(group);
        foreach (var term in terms)
        {
            if (!unmatched.Remove(term) && !unmatched.Remove(term.Swapped))
            {
                var (a, b) = (Arrangement.Of([term.Left], scalar, make), Arrangement.Of([term.Right], scalar, make));
                sum = term.Right.Is(1) ? make.Apply(Op.FAdd, sum, a) : make.Apply(Glsl.Fma, a, b, sum);
            }
        }

        return sum;
    }
}
