using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Explanations.Catalogue;

namespace MiniGlsl.Compiler.Explanations;

/// <summary>The explanations of MG4xxx.</summary>
internal static class LimitExplanations
{
    public static Explanation[] All() =>
        [
            new(
                Code.SourceTooLarge,
                "a source file that is too large",
                """
                A shader has at most 16 MiB. Reading stops there, also from a pipe. In the example, `«text × n»` stands
                for the text written n times.
                """
            )
            {
                Wrong = Shader("«/* a comment. */ × 1100000»", "gl_FragColor = gl_Color;"),
                Right = Shader("gl_FragColor = gl_Color;"),
            },
            new(
                Code.NestedTooDeeply,
                "code that is nested too deeply",
                """
                Blocks, `if`, `while`, parentheses and calls nest at most 1,000 deep. An `else if` chain or a run of one
                operator is not nesting. In the example, `«text × n»` stands for the text written n times.
                """
            )
            {
                Wrong = Shader("gl_FragColor = «( × 1001»gl_Color«) × 1001»;"),
                Right = Shader("gl_FragColor = gl_Color;"),
            },
            new(
                Code.UnboundedLoop,
                "a loop with no bound",
                """
                The module has no branches, so each loop is unrolled until its condition is certainly false. That takes
                a part of the condition that is known at compile time, such as a counter.
                """
            )
            {
                Wrong = Shader("float r = gl_Color[0];", "while (r < 4.0) r = r * 2.0;", "gl_FragColor = env1 * r;"),
                Right = Shader(
                    "float r = gl_Color[0];",
                    "int i = 0;",
                    "while (i < 16 && r < 4.0) { r = r * 2.0; i = i + 1; }",
                    "gl_FragColor = env1 * r;"
                ),
            },
            new(
                Code.TooManyIterations,
                "too many iterations",
                "The loops of a shader are unrolled at most 10,000 times in all."
            )
            {
                Wrong = Shader("int i = 0;", "while (i < 20000) i = i + 1;", "gl_FragColor = gl_Color;"),
                Right = Shader("int i = 0;", "while (i < 200) i = i + 1;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.TooManyIds,
                "a module that is too large",
                """
                Each value takes an id, and SPIR-V's bound on ids is 4,194,303. A long loop body uses them up. In the
                example, `«text × n»` stands for the text written n times.
                """
            )
            {
                Wrong = Shader(
                    "int i = 0;",
                    "float x = gl_Color[0];",
                    "while (i < 10000) { i = i + 1; «x = x * x; × 500» }",
                    "gl_FragColor = env1 * x;"
                ),
                Right = Shader(
                    "int i = 0;",
                    "float x = gl_Color[0];",
                    "while (i < 100) { i = i + 1; x = x * x; }",
                    "gl_FragColor = env1 * x;"
                ),
            },
            new(
                Code.UnrollingTooLarge,
                "too much work in unrolling",
                """
                Unrolling visits at most 20 million nodes of the tree: the size of each body, times its iterations. In
                the example, `«text × n»` stands for the text written n times.
                """
            )
            {
                Wrong = Shader(
                    "int i = 0;",
                    "int j;",
                    "while (i < 10000) { i = i + 1; «j = i; × 1100» }",
                    "gl_FragColor = gl_Color;"
                ),
                Right = Shader(
                    "int i = 0;",
                    "int j;",
                    "while (i < 100) { i = i + 1; j = i; }",
                    "gl_FragColor = gl_Color;"
                ),
            },
        ];
}
