using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Rules;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>The order of the rules. Those that hide a plain sum or product from the others come late.</summary>
internal static class Stages
{
    public static bool Run(Sweeper sweeper)
    {
        var changed = sweeper.Sweep(FindDots);
        changed |= sweeper.Sweep(Simplify) && (sweeper.Sweep(Simplify) | true);
        changed |= Pack(sweeper, Simplify);
        changed |= sweeper.Sweep(Siblings);
        changed |= sweeper.Sweep(Fuse);
        changed |= Pack(sweeper, Finish) && (Pack(sweeper, Finish) | true);
        return changed;
    }

    private static bool Pack(Sweeper sweeper, Rule first)
    {
        var demanded = new DemandedLanes(sweeper.Function);
        return sweeper.Sweep((value, make) =>
            first(value, make) ?? (make.MayRewrite(value) ? VectorRules.Pack(value, demanded.Of(value), make) : null));
    }

    private static Draft? FindDots(Id value, Drafter make) =>
        value.Form() is Op.FAdd or Glsl.Fma && make.MayRewrite(value) ? DotRules.OfWholeVectors(value, make) : null;

    private static Draft? Siblings(Id value, Drafter make) => make.MayRewrite(value) ? SiblingRules.Apply(value, make) : null;

    private static Draft? Simplify(Id value, Drafter make) => value.Form() switch
    {
        Op.Phi or Op.CopyObject or Op.CompositeExtract or Op.CompositeInsert or Op.CompositeConstruct or Op.VectorShuffle
            or Op.VectorExtractDynamic => CompositeRules.Apply(value, make),
        _ when !make.MayRewrite(value) => null,
        var form => IdentityRules.Apply(value, make) ?? ByOperation(form, value, make) ?? SelectRules.FoldIntoArms(value, make),
    };

    private static Draft? ByOperation(Op form, Id value, Drafter make) => form switch
    {
        Op.Select => SelectRules.Apply(value, make) ?? ExtremeRules.Apply(value, make) ?? LogicRules.Apply(value, make),
        Op.IAdd or Op.ISub or Op.SNegate or Op.FAdd or Op.FSub or Op.FNegate => SumRules.Apply(value, make),
        Op.IMul or Op.FMul or Op.FDiv or Op.VectorTimesScalar or Glsl.Fma =>
            PowerRules.Apply(value, make) ?? ProductRules.Apply(value, make) ?? SumRules.Apply(value, make),
        Glsl.Pow => PowerRules.Apply(value, make),
        Glsl.FMin or Glsl.FMax or Glsl.SMin or Glsl.SMax or Glsl.FAbs or Glsl.SAbs => ExtremeRules.Apply(value, make),
        >= Op.LogicalEqual and <= Op.LogicalNot => LogicRules.Apply(value, make) ?? ComparisonRules.Merge(value, make),
        _ => form.Tests() == Relation.None ? null : ComparisonRules.Apply(value, make),
    };

    private static Draft? Fuse(Id value, Drafter make) =>
        Simplify(value, make) ?? (make.MayRewrite(value) ? FusionRules.Apply(value, make) : null);

    private static Draft? Finish(Id value, Drafter make) =>
        Fuse(value, make) ?? (make.MayRewrite(value) ? DotRules.Apply(value, make) ?? ReductionRules.Apply(value, make) : null);
}
