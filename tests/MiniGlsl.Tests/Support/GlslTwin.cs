using System.Text;
using System.Text.RegularExpressions;

namespace MiniGlsl.Tests.Support;

/// <summary>
/// Wraps a MiniGLSL shader as GLSL 4.50 with the interface of our <c>vulkan</c> target, so that glslang can compile it
/// too. GLSL reads a shader differently, or not at all, if it has <c>^</c>, logic on bool vectors, a forward reference,
/// a read of an uninitialised variable or an integer division by zero. The benchmark links this file, so it stands
/// alone.
/// </summary>
internal static class GlslTwin
{
    private const string Interface = """
        #version 450
        layout(location = 0) in vec4 mglsl_Color;
        layout(location = 1) in vec4 mglsl_TexCoord;
        layout(location = 2) in vec4 mglsl_Secondary;
        layout(location = 3) in vec4 mglsl_FogFragCoord;
        layout(location = 0) out vec4 mglsl_FragColor;
        layout(set = 0, binding = 0) uniform Uniforms
        {
            vec4 env1;
            vec4 env2;
            vec4 env3;
            vec4 mglsl_Light_Half;
            vec4 mglsl_Light_Ambient;
            vec4 mglsl_Material_Shininess;
        };
        """;

    private static readonly (string Name, string Overloads)[] BuiltIns =
    [
        (
            "dp3",
            """
            float dp3(vec3 a, vec3 b) { return dot(a, b); }
            float dp3(vec4 a, vec4 b) { return dot(vec3(a), vec3(b)); }
            int dp3(ivec3 a, ivec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
            int dp3(ivec4 a, ivec4 b) { return dp3(ivec3(a), ivec3(b)); }
            """
        ),
        (
            "rsq",
            """
            float rsq(float x) { return inversesqrt(x); }
            float rsq(int n) { return inversesqrt(float(n)); }
            """
        ),
        (
            "lit",
            """
            vec4 lit(vec4 k)
            {
                float specular = k[1] > 0.0 && k[2] > 0.0 ? pow(k[2], k[3]) : 0.0;
                return vec4(1.0, max(k[1], 0.0), specular, 1.0);
            }
            """
        ),
    ];

    /// <summary>
    /// The GLSL for a shader. Its results start as zero and are stored once, at the end, as ours are.
    /// </summary>
    public static string Of(string shader)
    {
        var code = Regex.Replace(shader, @"//.*|/\*[\s\S]*?\*/", " ");
        var glsl = new StringBuilder().AppendLine(Interface);
        foreach (var (_, overloads) in BuiltIns.Where(builtIn => Mentions(code, builtIn.Name)))
        {
            glsl.AppendLine(overloads);
        }

        return glsl.AppendLine("void main()")
            .AppendLine("{")
            .AppendLine("vec4 twin_color = vec4(0.0);")
            .AppendLine("bool twin_depth = false;")
            .AppendLine(Regex.Replace(code, @"\bgl_\w+", name => Rename(name.Value)))
            .AppendLine("mglsl_FragColor = twin_color;")
            .AppendLine(Mentions(code, "gl_FragDepth") ? "gl_FragDepth = twin_depth ? 1.0 : 0.0;" : "")
            .AppendLine("}")
            .ToString();
    }

    private static bool Mentions(string code, string name) => Regex.IsMatch(code, $@"\b{name}\b");

    /// <summary>GLSL keeps the prefix <c>gl_</c> for itself.</summary>
    private static string Rename(string name) =>
        name switch
        {
            "gl_FragCoord" => name,
            "gl_FragColor" => "twin_color",
            "gl_FragDepth" => "twin_depth",
            _ => "mglsl_" + name["gl_".Length..],
        };
}
