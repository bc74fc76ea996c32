using MiniGlsl.Compiler.Diagnostics;

namespace MiniGlsl.Compiler.Explanations;

/// <summary>The lesson behind a diagnostic: its rule, an example that gets it, and that example mended.</summary>
internal sealed record Explanation(Code Code, string Title, string Rule)
{
    public string Name => $"MG{(int)Code}";

    /// <summary>An example too large to print stands here in short, as <c>«text × count»</c>.</summary>
    public required string Wrong { get; init; }

    public required string Right { get; init; }

    /// <summary>Whether the examples are for <c>--classic</c>.</summary>
    public bool IsClassic { get; init; }
}
