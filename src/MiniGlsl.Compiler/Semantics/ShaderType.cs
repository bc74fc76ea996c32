namespace MiniGlsl.Compiler.Semantics;

[Flags]
internal enum BaseType : byte
{
    /// <summary>The type of something with an error. It fits everywhere, so that no second error follows.</summary>
    Any = 0,
    Bool = 1,
    Int = 2,
    Float = 4,
}

/// <summary>A scalar, or a vector of two to four components.</summary>
internal readonly record struct ShaderType(BaseType Base, byte Size = 1)
{
    public static ShaderType Any => new(BaseType.Any);

    public static ShaderType Bool => new(BaseType.Bool);

    public static ShaderType Int => new(BaseType.Int);

    public static ShaderType Float => new(BaseType.Float);

    public static ShaderType Vec4 => new(BaseType.Float, 4);

    public bool IsAny => Base == BaseType.Any;

    public bool IsVector => Size > 1;

    public ShaderType Scalar => new(Base);

    /// <summary>The type as a sentence names it: "an `int`".</summary>
    public string WithArticle => Base == BaseType.Int ? $"an `{this}`" : $"a `{this}`";

    /// <summary>The type that a type keyword names.</summary>
    public static ShaderType Parse(string keyword) =>
        new(
            keyword[0] switch
            {
                'b' => BaseType.Bool,
                'i' => BaseType.Int,
                _ => BaseType.Float,
            },
            (byte)(char.IsAsciiDigit(keyword[^1]) ? keyword[^1] - '0' : 1)
        );

    public override string ToString() =>
        (Base, IsVector) switch
        {
            (BaseType.Bool, false) => "bool",
            (BaseType.Int, false) => "int",
            (BaseType.Float, false) => "float",
            (BaseType.Bool, true) => "bvec" + Size,
            (BaseType.Int, true) => "ivec" + Size,
            (BaseType.Float, true) => "vec" + Size,
            _ => "any",
        };
}
