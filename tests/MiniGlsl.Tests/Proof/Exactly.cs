using System.Numerics;
using MiniGlsl.Compiler;

namespace MiniGlsl.Tests.Proof;

/// <summary>
/// Holds a short shader to a colour that was worked out from the language's rules, plain and optimised.
/// </summary>
internal static class Exactly
{
    /// <summary>The <c>gl_Color</c> that each shader gets. The compiler knows nothing of it.</summary>
    private static readonly Probe[] Probes = [Probe.WithColor(new Vector4(1, -1, 0, 4))];

    /// <summary>The interpreter must give the very numbers. A driver's powers and roots may be a little off.</summary>
    public static void ShouldGive(this string source, Vector4 expected, bool classic = false)
    {
        foreach (var optimize in (bool[])[false, true])
        {
            var options = new CompileOptions
            {
                Target = Target.Vulkan,
                Classic = classic,
                Optimize = optimize,
            };
            var words = Judge.Compile(source, options).ToWords();
            var what = $"the {(optimize ? "optimised" : "plain")} module of\n{source}";
            Interpretation.Run(words, Probes)[0].Color.ShouldBe(expected, $"in the interpreter, {what}");

            words.ShouldBeValid(Target.Vulkan, what);
            var drawn = Lavapipe.Draw(words, Probes)[0].Color;
            var slack = Vector4.Max(Vector4.Abs(expected), Vector4.One) * 2e-5f;
            Vector4
                .LessThanOrEqualAll(Vector4.Abs(drawn - expected), slack)
                .ShouldBeTrue($"lavapipe gives {drawn} for {what}");
        }
    }
}
