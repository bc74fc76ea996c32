using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Diagnostics;

/// <summary>A span, and the words to write under it.</summary>
internal sealed record Label(TextSpan Span, string Text);

/// <summary>
/// What a stage has to say, in offsets. It becomes a <see cref="Diagnostic"/> once it is given lines and columns.
/// </summary>
internal sealed record Finding(Code Code, TextSpan Span, string Message)
{
    public bool IsWarning => Code is Code.ForwardReference or Code.DivisionByZero or Code.ColorNeverAssigned;

    /// <summary>The words under <see cref="Span"/>.</summary>
    public string Caption { get; init; } = "";

    /// <summary>Other places that explain it, such as a declaration.</summary>
    public Label[] Related { get; init; } = [];

    public string? Note { get; init; }

    public string? Help { get; init; }
}
