namespace MiniGlsl.Compiler.Diagnostics;

/// <summary>What to write in place of the words that GLSL and C have, and MiniGLSL lacks.</summary>
internal static class GlslHabits
{
    public static string? ForStatement(string word) =>
        word switch
        {
            "for" => "write `int i = 0; while (i < n) { ... i = i + 1; }`",
            "do" => "write `while (condition) { ... }`",
            "switch" or "case" => "write `if (n == 0) ... else if (n == 1) ...`",
            "break" or "continue" => "keep a `bool`, and test it: `while (i < n && !done)`",
            "return" => "assign the colour to `gl_FragColor`; a shader always runs to its end",
            "discard" => "write `gl_FragColor = vec4(0.0, 0.0, 0.0, 0.0);`",
            "elif" or "elsif" or "elseif" => "write `else if`",
            "then" or "static" => "remove it",
            "unsigned" or "signed" => "write `int` alone",
            "struct" => "declare one variable for each member",
            "uniform" => "use the predefined uniforms `env1`, `env2` and `env3`",
            "in" or "varying" or "attribute" or "layout" =>
                "use the predefined inputs, such as `gl_Color` and `gl_TexCoord`",
            "out" => "assign the colour to `gl_FragColor`",
            "precision" or "highp" or "mediump" or "lowp" => "remove it: every number has 32 bits",
            _ => null,
        };

    /// <summary>Advice on a call, with the call's own first two arguments in it.</summary>
    public static string? ForFunction(string name, string a, string b, bool needsParentheses)
    {
        var code = name switch
        {
            "dot" => $"dp3({a}, {b})",
            "pow" => Power(Group(a), Group(b)),
            "sqrt" => Power(Group(a), "0.5"),
            "exp" => Power("2.7182818", Group(a)),
            "inversesqrt" => $"rsq({a})",
            "normalize" => $"{Group(a)} * rsq(dp3({a}, {a}))",
            "length" => Power($"dp3({a}, {a})", "0.5"),
            "abs" => $"float r = {a}; if (r < 0.0) r = -r;",
            "min" => $"float r = {a}; if (r > {b}) r = {b};",
            "max" => $"float r = {a}; if (r < {b}) r = {b};",
            "clamp" => $"float r = {a}; if (r < {b}) r = {b}; if (r > ...) r = ...;",
            "mix" => $"{Group(a)} + ({b} - {Group(a)}) * t",
            _ => null,
        };
        return code is not null
            ? $"write `{code}`"
            : name switch
            {
                "sin" or "cos" or "tan" or "log" => "approximate it with a polynomial",
                "texture" or "texture2D" => "there are no textures: compute a pattern from `gl_TexCoord`",
                _ => null,
            };

        string Power(string @base, string exponent) =>
            needsParentheses ? $"({@base} ^ {exponent})" : $"{@base} ^ {exponent}";
    }

    public static string? ForType(string name) =>
        name switch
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
