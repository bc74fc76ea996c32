using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>Abandons code generation at a limit.</summary>
/// <param name="describe">Makes the error, given the code that is to blame.</param>
internal sealed class LimitReachedException(Func<TextSpan, Finding> describe) : Exception
{
    public Finding At(TextSpan span) => describe(span);
}
