namespace MiniGlsl.Compiler;

/// <summary>A stretch of source. Lines and columns count from 1, and a column is one Unicode character.</summary>
/// <param name="Line">The line that it starts on.</param>
/// <param name="Column">The column of its first character.</param>
/// <param name="EndLine">The line that it ends on.</param>
/// <param name="EndColumn">The column just after its last character.</param>
public readonly record struct SourceSpan(int Line, int Column, int EndLine, int EndColumn);
