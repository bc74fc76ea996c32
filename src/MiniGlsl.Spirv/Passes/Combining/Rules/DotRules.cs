using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Packing;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>A sum of scalar products as one <c>OpDot</c>.</summary>
internal static class DotRules
{
    private const int MostTerms = 8;

    /// <summary>Only sums whose factors are lanes of two vectors. It runs first, before other rules pull such a sum apart.</summary>
    public static Draft? OfWholeVectors(Id value, Drafter make)
    {
        if (TermsOf(value, make) is not { } terms)
        {
            return null;
        }

        var group = LargestGroup(terms, (term, leader) => term.Right.Source == leader.Right.Source || (term.Right.IsConstant && leader.Right.IsConstant));
        return group.Count < 2 || !group.TrueForAll(term => term.Right.IsInVector || term.Right.IsConstant) || group.TrueForAll(term => term.Product is null)
            ? null
            : make.IfNoLarger(Write(group, terms, new Packer(make, effort: 0), make));
    }

    public static Draft? Apply(Id value, Drafter make)
    {
        if (TermsOf(value, make) is not { } terms)
        {
            return null;
        }

        var group = LargestGroup(terms, (_, _) => true);
        var any = terms.OrderBy(term => term.Product is null).Take(Shapes.MostLanes).ToList();
        return (group.Count < 2 ? null : make.IfSmaller(Write(group, terms, new Packer(make), make)))
            ?? (any.Count <= group.Count ? null : make.IfSmaller(Write(any, terms, new Packer(make), make)));
    }

    /// <summary>The terms of a sum, unless it is itself part of a longer one.</summary>
    private static List<Term>? TermsOf(Id sum, Drafter make)
    {
        if (sum.Type.IsVector() || sum.Form() is not (Op.FAdd or Op.FSub or Glsl.Fma) || IsContinued(sum))
        {
            return null;
        }

        List<Term> terms = [];
        var rest = sum;
        while (terms.Count < MostTerms && rest is (Op.FAdd or Op.FSub or Glsl.Fma, var a, var b, var c) && (rest == sum || rest.IsUsedOnce()))
        {
            var isReversed = rest.Opcode == Op.FAdd && b.Form() is Op.FAdd or Glsl.Fma && a.Form() is not (Op.FAdd or Glsl.Fma);
            terms.Add(rest.Form() switch
            {
                Glsl.Fma => Term.Of(a, b),
                Op.FSub => new Term(Term.LaneOf(b), Lane.Of(sum.Type.Filled(-1)), null),
                _ => Term.Of(isReversed ? a : b, make),
            });
            rest = rest.Opcode == Op.ExtInst ? c : isReversed ? b : a;
        }

        terms.Add(Term.Of(rest, make));
        terms.Reverse();
        return terms;
    }

    private static bool IsContinued(Id sum) => sum.IsUsedOnce() && sum.Uses[0].Result switch
    {
        (Op.FAdd, _) => sum.Opcode != Op.ExtInst,
        (Op.FSub, var minuend) => minuend == sum && sum.Opcode != Op.ExtInst,
        (Glsl.Fma, _, _, var addend) => addend == sum,
        _ => false,
    };

    /// <summary>The most terms that take their left factors from one vector, turned round where need be.</summary>
    private static List<Term> LargestGroup(List<Term> terms, Func<Term, Term, bool> fits)
    {
        List<Term> largest = [];
        foreach (var first in terms)
        {
            var leader = first.Left.IsInVector ? first : first.Swapped;
            var group = terms
                .Select(term => term.Left.Source == leader.Left.Source ? term : term.Swapped)
                .Where(term => term.Left.IsInVector && term.Left.Source == leader.Left.Source && fits(term, leader))
                .Take(Shapes.MostLanes).OrderBy(term => term.Left.Index).ToList();
            largest = group.Count > largest.Count ? group : largest;
        }

        return largest;
    }

    private static Draft Write(List<Term> group, List<Term> terms, Packer packer, Drafter make)
    {
        var scalar = group[0].Left.Source!.Type.LaneType();
        var (lefts, rights) = (group.Select(term => term.Left).ToArray(), group.Select(term => term.Right).ToArray());
        var left = packer.Pack(lefts, scalar.WithLanes(group.Count));
        var sum = make.Make(Op.Dot, scalar, [left, lefts.SequenceEqual(rights) ? left : packer.Pack(rights, left.Type)]);

        var rest = new List<Term>(terms);
        group.ForEach(term => _ = rest.Remove(term) || rest.Remove(term.Swapped));
        foreach (var term in rest)
        {
            var (a, b) = (Arrangement.Of([term.Left], scalar, make), Arrangement.Of([term.Right], scalar, make));
            sum = term.Product is null && b.Value!.HasValue(1) ? make.Apply(Op.FAdd, sum, a) : make.Apply(Glsl.Fma, a, b, sum);
        }

        return sum;
    }

    private sealed record Term(Lane Left, Lane Right, bool? Product)
    {
        public Term Swapped => new(Right, Left, Product);

        public static Term Of(Id left, Id right) => new(LaneOf(left), LaneOf(right), true);

        public static Term Of(Id value, Drafter make) => value is (Op.FMul, var left, var right) && make.MayTakeApart(value)
            ? Of(left, right)
            : new Term(LaneOf(value), Lane.Of(value.Type.Filled(1)), null);

        public static Lane LaneOf(Id scalar) =>
            (scalar.Opcode == Op.CompositeExtract ? Lane.Of(scalar).StepBack(scalar.Definition) : null) ?? Lane.Of(scalar);
    }
}
