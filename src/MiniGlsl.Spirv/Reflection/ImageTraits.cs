namespace MiniGlsl.Spirv.Reflection;

/// <summary>What an <c>OpTypeImage</c> says of an image.</summary>
public sealed class ImageTraits
{
    internal ImageTraits(Instruction declaration, ShaderType componentType)
    {
        ComponentType = componentType;
        Dimension = (Dim)declaration.LiteralAt(1);
        IsDepth = declaration.LiteralAt(2) switch
        {
            0 => false,
            1 => true,
            _ => null,
        };
        IsArrayed = declaration.LiteralAt(3) != 0;
        IsMultisampled = declaration.LiteralAt(4) != 0;
        IsSampled = declaration.LiteralAt(5) switch
        {
            1 => true,
            2 => false,
            _ => null,
        };
        Format = (ImageFormat)declaration.LiteralAt(6);
    }

    /// <summary>The scalar type that reading it gives.</summary>
    public ShaderType ComponentType { get; }

    /// <summary>Its dimension.</summary>
    public Dim Dimension { get; }

    /// <summary>Whether it holds depths, or null when the module does not say.</summary>
    public bool? IsDepth { get; }

    /// <summary>Whether it has layers.</summary>
    public bool IsArrayed { get; }

    /// <summary>Whether each texel has several samples.</summary>
    public bool IsMultisampled { get; }

    /// <summary>
    /// True when it is used with a sampler, false when without, and null when the module does not say.
    /// </summary>
    public bool? IsSampled { get; }

    /// <summary>The format of its texels.</summary>
    public ImageFormat Format { get; }
}
