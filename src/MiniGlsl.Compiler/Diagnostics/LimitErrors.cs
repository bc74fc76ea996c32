using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Diagnostics;

/// <summary>The messages of MG4xxx: shaders that are too large, and loops that cannot be unrolled.</summary>
internal static class LimitErrors
{
    private const string WhyUnrolled = "the module has no branches, so every loop is unrolled at compile time";

    public static Finding SourceTooLarge() =>
        new(Code.SourceTooLarge, default, "the source is larger than the limit of 16 MiB");

    public static Finding NestedTooDeeply(TextSpan span) =>
        new(Code.NestedTooDeeply, span, "the code is nested more than 1,000 levels deep")
        {
            Help = "keep parts of an expression in variables, and write `else if` for `else { if`",
        };

    public static Finding EndlessLoop(TextSpan header) =>
        new(Code.UnboundedLoop, header, "this loop never ends")
        {
            Caption = "its condition stays true",
            Note = WhyUnrolled,
            Help = "change a variable of the condition in the body, as in `i = i + 1;`",
        };

    public static Finding UnboundedLoop(TextSpan header, string condition) =>
        new(Code.UnboundedLoop, header, "this loop has no bound that is known at compile time")
        {
            Caption = "its condition depends on the inputs",
            Note = WhyUnrolled,
            Help =
                $"count the iterations in a new `int steps`, and write `while (steps < 64 && {Conjunct(condition)})`",
        };

    public static Finding TooManyIterations(TextSpan header) =>
        new(Code.TooManyIterations, header, "this loop takes the shader over the limit of 10,000 iterations")
        {
            Note = WhyUnrolled,
            Help = "bound the loop by a smaller count, joined to the rest with `&&`, as in `while (steps < 64 && ...)`",
        };

    public static Finding TooManyIds(TextSpan span) =>
        new(Code.TooManyIds, span, "the module would pass SPIR-V's id bound of 4,194,303")
        {
            Help = "use fewer iterations, or less code in them",
        };

    public static Finding UnrollingTooLarge(TextSpan header) =>
        new(Code.UnrollingTooLarge, header, "unrolling this loop visits more than the limit of 20 million tree nodes")
        {
            Note = WhyUnrolled,
            Help = "use fewer iterations, or less code in them",
        };

    private static string Conjunct(string condition) =>
        condition.Contains("||", StringComparison.Ordinal) ? $"({condition})" : condition;
}
