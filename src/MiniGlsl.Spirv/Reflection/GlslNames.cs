using System.Text;
using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Reflection;

/// <summary>What GLSL and its tools call types, formats and stages, in the spelling of SPIRV-Cross.</summary>
internal static class GlslNames
{
    /// <summary>SPIR-V types a counter as a plain <c>uint</c>.</summary>
    public const string AtomicCounter = "atomic_uint";

    /// <summary>What stands in for a name that was stripped.</summary>
    public static string Fallback(Id id) => $"_{id.Number}";

    public static string Of(ShaderType type) =>
        type switch
        {
            { Kind: TypeKind.Bool or TypeKind.Int or TypeKind.UInt or TypeKind.Float } => OfNumbers(type),
            { Image: { } image } => OfImage(image, combined: type.Kind == TypeKind.SampledImage),
            { Kind: TypeKind.Struct } => type.DeclaredName ?? Fallback(type.BaseType.Id),
            { Kind: TypeKind.Pointer } => OfPointer(type),
            { Kind: TypeKind.Void } => "void",
            { Kind: TypeKind.Sampler } => "sampler",
            { Kind: TypeKind.AccelerationStructure } => "accelerationStructureNV",
            { BaseType.Id.Opcode: Op.TypeRayQueryKHR } => "rayQueryEXT",
            _ => Fallback(type.BaseType.Id),
        };

    public static string? Of(ImageFormat format) =>
        format switch
        {
            ImageFormat.Unknown => null,
            ImageFormat.R11fG11fB10f => "r11f_g11f_b10f",
            ImageFormat.Rgb10A2 => "rgb10_a2",
            ImageFormat.Rgb10a2ui => "rgb10_a2ui",
            _ => SpirvGrammar
                .NameOf(OperandKind.ImageFormat, (uint)format)
                .Replace("Snorm", "_snorm", StringComparison.Ordinal)
                .ToLowerInvariant(),
        };

    /// <summary>The extension of a source file for the stage.</summary>
    public static string Of(ExecutionModel stage) =>
        stage switch
        {
            ExecutionModel.Vertex => "vert",
            ExecutionModel.TessellationControl => "tesc",
            ExecutionModel.TessellationEvaluation => "tese",
            ExecutionModel.Geometry => "geom",
            ExecutionModel.Fragment => "frag",
            ExecutionModel.GLCompute => "comp",
            ExecutionModel.RayGenerationKHR => "rgen",
            ExecutionModel.IntersectionKHR => "rint",
            ExecutionModel.AnyHitKHR => "rahit",
            ExecutionModel.ClosestHitKHR => "rchit",
            ExecutionModel.MissKHR => "rmiss",
            ExecutionModel.CallableKHR => "rcall",
            ExecutionModel.TaskNV or ExecutionModel.TaskEXT => "task",
            ExecutionModel.MeshNV or ExecutionModel.MeshEXT => "mesh",
            ExecutionModel.Kernel => "kernel",
            _ => $"{(uint)stage}",
        };

    public static IEnumerable<string> Of(MemoryQualifiers qualifiers)
    {
        string[] namesByBit = ["readonly", "writeonly", "restrict", "coherent", "volatile"];
        return namesByBit.Where((_, bit) => ((int)qualifiers & (1 << bit)) != 0);
    }

    private static string OfNumbers(ShaderType type)
    {
        var (scalar, prefix) = (type.Kind, type.Width) switch
        {
            (TypeKind.Bool, _) => ("bool", "b"),
            (TypeKind.Float, 32) => ("float", ""),
            (TypeKind.Float, 64) => ("double", "d"),
            (TypeKind.Float, var width) => ($"float{width}_t", $"f{width}"),
            (TypeKind.Int, 32) => ("int", "i"),
            (TypeKind.Int, var width) => ($"int{width}_t", $"i{width}"),
            (_, 32) => ("uint", "u"),
            (_, var width) => ($"uint{width}_t", $"u{width}"),
        };

        return (type.Columns, type.VectorSize) switch
        {
            (1, 1) => scalar,
            (1, var size) => $"{prefix}vec{size}",
            var (columns, rows) => columns == rows ? $"{prefix}mat{columns}" : $"{prefix}mat{columns}x{rows}",
        };
    }

    private static string OfImage(ImageTraits image, bool combined)
    {
        var prefix = image.ComponentType switch
        {
            { Kind: TypeKind.Int, Width: <= 32 } => "i",
            { Kind: TypeKind.UInt, Width: <= 32 } => "u",
            _ => "",
        };
        var multisampled = image.IsMultisampled ? "MS" : "";
        if (image.Dimension == Dim.SubpassData)
        {
            return $"{prefix}subpassInput{multisampled}";
        }

        var isSampler = combined || image is { Dimension: Dim.Buffer, IsSampled: true };
        var family =
            isSampler ? "sampler"
            : image.IsSampled == false ? "image"
            : "texture";
        var dimension =
            image.Dimension == Dim.Rect ? "2DRect" : SpirvGrammar.NameOf(OperandKind.Dim, (uint)image.Dimension);
        var shadow = combined && image is { IsDepth: true, Format: ImageFormat.Unknown } ? "Shadow" : "";
        return $"{prefix}{family}{dimension}{multisampled}{(image.IsArrayed ? "Array" : "")}{shadow}";
    }

    /// <summary>
    /// A reference to a block has the block's name. Any other spells out its way, as in <c>float4_Pointer</c>:
    /// each level from the first pointer outwards repeats all array sizes so far.
    /// </summary>
    private static string OfPointer(ShaderType pointer)
    {
        var levels = new Stack<ShaderType>();
        var target = pointer;
        while (target.Inner is { } inner)
        {
            levels.Push(target);
            target = inner;
        }

        if (target.Kind == TypeKind.Struct)
        {
            return Of(target);
        }

        var name = new StringBuilder(target.Kind == TypeKind.Pointer ? "voidPointer" : Of(target));
        var sizes = "";
        foreach (var level in levels)
        {
            if (level.Length is { } length)
            {
                sizes += length.Constant is { } constant ? $"id{constant.Number}_" : $"{length.Value ?? 0}_";
            }

            if (level.Kind == TypeKind.Pointer)
            {
                name.Append(sizes).Append("Pointer");
            }
        }

        return name.ToString();
    }
}
