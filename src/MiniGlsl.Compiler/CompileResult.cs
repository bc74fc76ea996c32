using System.Diagnostics.CodeAnalysis;
using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler;

/// <summary>What came of compiling a shader.</summary>
public sealed class CompileResult
{
    internal CompileResult(Module? module, IReadOnlyList<Diagnostic> diagnostics, bool hasMoreErrors)
    {
        Module = module;
        Diagnostics = diagnostics;
        HasMoreErrors = hasMoreErrors;
    }

    /// <summary>Whether the shader had no errors.</summary>
    [MemberNotNullWhen(true, nameof(Module))]
    public bool Succeeded => Module is not null;

    /// <summary>The module, or null when the shader had errors.</summary>
    public Module? Module { get; }

    /// <summary>The errors and warnings, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether errors were left out because of <see cref="CompileOptions.MaxErrors"/>.</summary>
    public bool HasMoreErrors { get; }
}
