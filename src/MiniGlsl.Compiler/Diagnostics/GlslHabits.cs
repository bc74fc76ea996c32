namespace MiniGlsl.Compiler.Diagnostics;

/// <summary>What to write in place of the words that GLSL and C have, and MiniGLSL lacks.</summary>
internal static class GlslHabits
{
    public static string? ForStatement(string word) => word switch
    {
        "for" => "write `int i = 0; while (i < n) { ... i = i + 1; }`",
        "do" => "write `while (condition) { ... }`",
        "switch" or "case" => "write `if (n == 0) ... else if (n == 1) ...`",
        "break" or "continue" => "keep a `bool`, and test it: `while (i < n && !done)`",
        "return" => "assign the colour to `gl_FragColor`; a shader always runs to its end",
        "discard" => "write `gl_FragColor = vec4(0.0, 0.0, 0.0, 0.0);`",
        "elif" or "elsif" or "elseif" => "write `else if`",
        "struct" => "declare one variable for each member",
        "uniform" => "use the predefined uniforms `env1`, `env2` and `env3`",
        "in" or "varying" or "attribute" or "layout" => "use the predefined inputs, such as `gl_Color` and `gl_TexCoord`",
        "out" => "assign the colour to `gl_FragColor`",
        "precision" or "highp" or "mediump" or "lowp" => "remove it: every number has 32 bits",
        _ => null,
    };

    /// <summary>Advice on a call, with the call's own first two arguments in it.</summary>
    public static string? ForFunction(string name, string a, string b) => name switch
    {
        "dot" => $"write `dp3({a}, {b})`",
        "pow" => $"write `{Group(a)} ^ {Group(b)}`",
        "sqrt" => $"write `{Group(a)} ^ 0.5`",
        "exp" => $"write `2.7182818 ^ {Group(a)}`",
        "inversesqrt" => $"write `rsq({a})`",
        "normalize" => $"write `{Group(a)} * rsq(dp3({a}, {a}))`",
        "length" => $"write `dp3({a}, {a}) ^ 0.5`",
        "abs" => "write `if (x < 0.0) x = -x;`",
        "min" or "clamp" => "write `if (x > limit) x = limit;`",
        "max" => "write `if (x < limit) x = limit;`",
        "mix" => "write `a + (b - a) * t`",
        _ => null,
    };

    public static string? ForType(string name) => name switch
    {
        "double" or "half" => "float",
        "uint" or "long" or "short" or "unsigned" => "int",
        "boolean" => "bool",
        "float2" or "float3" or "float4" => $"vec{name[^1]}",
        _ => null,
    };

    /// <summary>The code, in parentheses unless it is one operand.</summary>
    public static string Group(string code) => code.Any("+-*/^<>=&|".Contains) ? $"({code})" : code;
}
