namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>
/// Instructions of GLSL.std.450 as opcodes beyond the core's, so that one pattern can match either kind.
/// </summary>
internal static class Glsl
{
    public const Op FAbs = First + (int)GlslStd450.FAbs;
    public const Op SAbs = First + (int)GlslStd450.SAbs;
    public const Op FSign = First + (int)GlslStd450.FSign;
    public const Op Floor = First + (int)GlslStd450.Floor;
    public const Op Fract = First + (int)GlslStd450.Fract;
    public const Op Pow = First + (int)GlslStd450.Pow;
    public const Op Exp2 = First + (int)GlslStd450.Exp2;
    public const Op Sqrt = First + (int)GlslStd450.Sqrt;
    public const Op InverseSqrt = First + (int)GlslStd450.InverseSqrt;
    public const Op FMin = First + (int)GlslStd450.FMin;
    public const Op SMin = First + (int)GlslStd450.SMin;
    public const Op FMax = First + (int)GlslStd450.FMax;
    public const Op SMax = First + (int)GlslStd450.SMax;
    public const Op FClamp = First + (int)GlslStd450.FClamp;
    public const Op SClamp = First + (int)GlslStd450.SClamp;
    public const Op FMix = First + (int)GlslStd450.FMix;
    public const Op Step = First + (int)GlslStd450.Step;
    public const Op Fma = First + (int)GlslStd450.Fma;
    public const Op Length = First + (int)GlslStd450.Length;
    public const Op Distance = First + (int)GlslStd450.Distance;
    public const Op Cross = First + (int)GlslStd450.Cross;
    public const Op Normalize = First + (int)GlslStd450.Normalize;

    private const Op First = (Op)0xF000;

    public static Op AsOperation(this GlslStd450 instruction) => First + (ushort)instruction;

    public static GlslStd450? AsGlsl(this Op operation) => operation > First ? (GlslStd450)(operation - First) : null;
}
