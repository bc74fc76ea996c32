namespace MiniGlsl.Compiler.Semantics;

/// <summary>One way to call a built-in function. All of its parameters have one type.</summary>
internal sealed record Overload(string Name, ShaderType Parameter, int ParameterCount, ShaderType Result)
{
    private static readonly Overload[] Dp3 =
    [
        new("dp3", new(BaseType.Float, 3), 2, ShaderType.Float),
        new("dp3", new(BaseType.Float, 4), 2, ShaderType.Float),
        new("dp3", new(BaseType.Int, 3), 2, ShaderType.Int),
        new("dp3", new(BaseType.Int, 4), 2, ShaderType.Int),
    ];

    private static readonly Overload[] Lit = [new("lit", ShaderType.Vec4, 1, ShaderType.Vec4)];

    private static readonly Overload[] Rsq =
    [
        new("rsq", ShaderType.Float, 1, ShaderType.Float),
        new("rsq", ShaderType.Int, 1, ShaderType.Float),
    ];

    /// <summary>The overloads of a function; none for a type's name.</summary>
    public static Overload[] Named(string name) =>
        name switch
        {
            "dp3" => Dp3,
            "lit" => Lit,
            "rsq" => Rsq,
            _ => [],
        };

    public bool Takes(TypedExpression[] arguments) =>
        arguments.Length == ParameterCount && Array.TrueForAll(arguments, argument => argument.Type == Parameter);

    public override string ToString() =>
        $"{Name}({string.Join(", ", Enumerable.Repeat($"{Parameter}", ParameterCount))})";
}
