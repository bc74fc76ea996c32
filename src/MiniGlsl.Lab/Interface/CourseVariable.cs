using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Interface;

/// <summary>
/// One of the course's predefined variables: where a module puts it, and what it holds unless it is set.
/// </summary>
internal sealed record CourseVariable(string Name, Predicate<ShaderVariable> IsAt, params float[] Default)
{
    public const string FragCoord = "gl_FragCoord";
    public const string TexCoord = "gl_TexCoord";
    public const string FragColor = "gl_FragColor";
    public const string FragDepth = "gl_FragDepth";

    /// <summary>The size of the course's window, in pixels.</summary>
    public const int WindowWidth = 800,
        WindowHeight = 600;

    public static IReadOnlyList<CourseVariable> Inputs { get; } =
    [
        new("gl_Color", Attribute(0), 0.9f, 0.8f, 0.3f, 1),
        new(TexCoord, Attribute(1), 0.5f, 0.5f, 0, 1),
        new("gl_Secondary", Attribute(2), 0.2f, 0.4f, 0.9f, 1),
        new("gl_FogFragCoord", Attribute(3), 0.5f, 0, 0, 1),
        new(FragCoord, variable => variable.BuiltIn == BuiltIn.FragCoord, 400.5f, 300.5f, 0.5f, 1),
        new("env1", Uniform(0), 0, 0, 1, 1),
        new("env2", Uniform(1), 1, 0, 0, 1),
        new("env3", Uniform(2), 0, 1, 0, 1),
        new("gl_Light_Half", Uniform(3), -0.28f, 0.36f, 0.89f, 1),
        new("gl_Light_Ambient", Uniform(4), 0.2f, 0.2f, 0.25f, 1),
        new("gl_Material_Shininess", Uniform(5), 64, 64, 64, 64),
    ];

    public static IReadOnlyList<CourseVariable> Outputs { get; } =
    [
        new(FragColor, variable => variable.Location == 0),
        new(FragDepth, variable => variable.BuiltIn == BuiltIn.FragDepth),
    ];

    /// <summary>
    /// What a module's variable stands for: by its name, or else by its place. Null when it is the module's own.
    /// </summary>
    public static CourseVariable? Find(ShaderVariable variable)
    {
        var candidates =
            variable is not { IsFloat: true, Components: <= 4 } ? []
            : variable.Storage == StorageClass.Output ? Outputs
            : Inputs;
        return candidates.FirstOrDefault(candidate => candidate.IsCalled(variable.Name))
            ?? candidates.FirstOrDefault(candidate => variable.Initial is null && candidate.IsAt(variable));
    }

    /// <summary>GLSL keeps the prefix <c>gl_</c> for itself, so modules may have <c>mglsl_</c> in its place.</summary>
    public bool IsCalled(string? name) =>
        name == Name
        || name == (Name.StartsWith("gl_", StringComparison.Ordinal) ? $"mglsl_{Name[3..]}" : $"mglsl_{Name}");

    private static Predicate<ShaderVariable> Attribute(uint location) =>
        variable => variable.Storage == StorageClass.Input && variable.Location == location;

    private static Predicate<ShaderVariable> Uniform(uint index) =>
        variable =>
            variable switch
            {
                { Storage: StorageClass.UniformConstant } => variable.Location == 2 + index,
                { Storage: StorageClass.Uniform, DescriptorSet: null or 0, Binding: null or 0 } => variable.Offset
                    == 16 * index,
                _ => false,
            };
}
