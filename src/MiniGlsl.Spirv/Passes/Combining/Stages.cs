using MiniGlsl.Spirv.Passes.Analysis;
using MiniGlsl.Spirv.Passes.Combining.Rules;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// The four sweeps of <c>instcombine</c>, and the rules of each. Those that hide a plain sum or product come last.
/// </summary>
internal static class Stages
{
    public static bool Run(Function function, bool hasStrictFloats)
    {
        var sweeper = new Sweeper(function, hasStrictFloats);
        var changed = sweeper.Sweep(DotRules.OfWholeVectors);
        changed |= sweeper.Sweep(Simplify);
        changed |= sweeper.Sweep(SiblingRules.Apply);

        // A rule may ask whether a value is used once, which it can become after its first turn.
        var demanded = new DemandedLanes(function);
        return sweeper.Sweep((value, make) => Simplify(value, make) ?? Fuse(value, demanded, make)) | changed;
    }

    private static Draft? Simplify(Id value, Drafter make) =>
        value.Opcode switch
        {
            Op.Phi or Op.CopyObject or Op.VectorExtractDynamic or Op.CompositeExtract => CompositeRules.Apply(
                value,
                make
            ),
            _ when value.IsMove() => CompositeRules.Apply(value, make),
            _ when !make.MayRewrite(value) => null,
            _ => IdentityRules.Apply(value, make) ?? ByOperation(value, make) ?? CaseRules.Apply(value, make),
        };

    private static Draft? ByOperation(Id value, Drafter make) =>
        value.Form() switch
        {
            Op.Select when value.Type.IsBool() => SelectRules.Apply(value, make) ?? LogicRules.Apply(value, make),
            Op.Select => SelectRules.Apply(value, make)
                ?? ExtremeRules.Apply(value, make)
                ?? ArmRules.Apply(value, make),
            Op.IAdd or Op.ISub or Op.SNegate or Op.FAdd or Op.FSub or Op.FNegate => SumRules.Apply(value, make),
            Op.IMul or Op.FMul or Op.FDiv => PowerRules.Apply(value, make)
                ?? ProductRules.Apply(value, make)
                ?? SumRules.Apply(value, make),
            Op.VectorTimesScalar or Op.Dot or Glsl.Fma => ProductRules.Apply(value, make),
            Glsl.Pow => PowerRules.Apply(value, make),
            Glsl.FMin or Glsl.FMax or Glsl.SMin or Glsl.SMax or Glsl.FAbs or Glsl.SAbs => ExtremeRules.Apply(
                value,
                make
            ),
            >= Op.LogicalEqual and <= Op.LogicalNot => LogicRules.Apply(value, make)
                ?? ComparisonRules.Merge(value, make),
            var form => form.Tests() == Relation.None ? null : ComparisonRules.Apply(value, make),
        };

    private static Draft? Fuse(Id value, DemandedLanes demanded, Drafter make) =>
        !make.MayRewrite(value)
            ? null
            : FusionRules.Apply(value, make)
                ?? StepRules.Apply(value, make)
                ?? DotRules.Apply(value, make)
                ?? ReductionRules.Apply(value, make)
                ?? VectorRules.Apply(value, demanded, make)
                ?? LoadRules.Apply(value, make);
}
