namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>What other modules can see of this one.</summary>
internal static class Linkage
{
    public static bool IsExported(this Id id) =>
        id.FindDecoration(Decoration.LinkageAttributes) is { Parameters: [.., { Word: not (uint)LinkageType.Import }] };
}
