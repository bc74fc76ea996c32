namespace MiniGlsl.Compiler.Explanations;

/// <summary>
/// Every diagnostic's explanation. <c>miniglsl explain</c> and docs/diagnostics.md are both made from it.
/// </summary>
internal static class Catalogue
{
    public static Explanation[] All() =>
        [
            .. LexicalExplanations.All(),
            .. SyntaxExplanations.All(),
            .. SemanticExplanations.All(),
            .. LimitExplanations.All(),
            .. AssemblyExplanations.All(),
        ];

    /// <summary>A whole shader made of these lines.</summary>
    public static string Shader(params string[] lines) => $"{{\n{string.Concat(lines.Select(line => $"  {line}\n"))}}}";
}
