using System.Collections.Concurrent;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Reflection;

namespace MiniGlsl.Tests.Spirv.Reflection;

/// <summary>The modules of the files in <c>Shaders</c>. Each is compiled once for each set of flags.</summary>
internal static class Samples
{
    private static readonly ConcurrentDictionary<string, Lazy<uint[]>> Compiled = new();

    public static string PathOf(string name) =>
        Repository.PathOf($"tests/MiniGlsl.Tests/Spirv/Reflection/Shaders/{name}");

    /// <param name="sample">The name of a file, and then any flags for glslang or <c>spirv-as</c>.</param>
    public static uint[] Words(string sample) =>
        Compiled.GetOrAdd(sample, _ => new(() => Compile(sample.Split(' ')))).Value;

    public static ModuleReflection Reflect(string sample) => new(Module.Read(Words(sample)));

    public static ModuleReflection ReflectAssembly(string text) => new(Module.Read(Assemble(text)));

    public static uint[] Assemble(string text) => Khronos.Assemble(text, "--target-env", "spv1.3");

    public static string Text(string name) => File.ReadAllText(PathOf(name));

    public static Resource Named(this ModuleReflection module, string name) =>
        module.Resources.Single(resource => resource.Name == name);

    public static StructMember Member(this Resource block, string name) =>
        block.Type.Members.Single(member => member.Name == name);

    public static string[] Names(this IEnumerable<Resource> resources) =>
        [.. resources.Select(resource => resource.Name).Order(StringComparer.Ordinal)];

    private static uint[] Compile(string[] sample)
    {
        var (source, flags) = (Text(sample[0]), sample[1..]);
        return Path.GetExtension(sample[0])[1..] switch
        {
            "spvasm" => flags is [] ? Assemble(source) : Khronos.Assemble(source, flags),
            "hlsl" => Khronos.CompileGlsl(source, "frag", ["-D", "-e", "main", "--amb", .. flags]),
            var stage and ("rchit" or "mesh") => Khronos.CompileGlsl(
                source,
                stage,
                ["--target-env", "spirv1.4", .. flags]
            ),
            var stage => Khronos.CompileGlsl(source, stage, flags),
        };
    }
}
