using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler;

/// <summary>The compiler from MiniGLSL to SPIR-V.</summary>
public static class ShaderCompiler
{
    /// <summary>
    /// Compiles a shader. A bad one gives diagnostics and never an exception. Any number of threads may call this at
    /// once.
    /// </summary>
    public static CompileResult Compile(string source, CompileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        options ??= new CompileOptions();
        return Compilation.Run(new SourceText(source, options.FileName), options);
    }
}
