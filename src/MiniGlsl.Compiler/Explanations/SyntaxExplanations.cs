using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Explanations.Catalogue;

namespace MiniGlsl.Compiler.Explanations;

/// <summary>The explanations of MG2xxx.</summary>
internal static class SyntaxExplanations
{
    public static Explanation[] All() =>
        [
            new(
                Code.UnexpectedToken,
                "a token out of place",
                "The grammar allows something else here. The message says what was expected."
            )
            {
                Wrong = Shader("gl_FragColor = gl_Color * ;"),
                Right = Shader("gl_FragColor = gl_Color * 0.5;"),
            },
            new(Code.MissingSemicolon, "a missing `;`", "Each declaration and each assignment ends with `;`.")
            {
                Wrong = Shader("float fade = 0.5", "gl_FragColor = gl_Color * fade;"),
                Right = Shader("float fade = 0.5;", "gl_FragColor = gl_Color * fade;"),
            },
            new(Code.UnclosedBracket, "a bracket with no partner", "Each `{`, `(` and `[` needs its partner.")
            {
                Wrong = Shader("gl_FragColor = (gl_Color + env1 * 0.5;"),
                Right = Shader("gl_FragColor = (gl_Color + env1) * 0.5;"),
            },
            new(
                Code.TextAfterProgram,
                "text after the program",
                "A shader is one block. Only comments may follow its last `}`."
            )
            {
                Wrong = "{\n  float fade = 0.5;\n}\ngl_FragColor = gl_Color * fade;",
                Right = Shader("float fade = 0.5;", "gl_FragColor = gl_Color * fade;"),
            },
            new(
                Code.ChainedComparison,
                "chained comparisons",
                """
                Comparisons do not associate: `a < b < c` would compare a `bool` with a number. Join two comparisons
                with `&&`.
                """
            )
            {
                Wrong = Shader("if (0.2 < gl_Color[0] < 0.8) gl_FragColor = gl_Color;"),
                Right = Shader("if (0.2 < gl_Color[0] && gl_Color[0] < 0.8) gl_FragColor = gl_Color;"),
            },
            new(
                Code.ConstWithoutValue,
                "a `const` with no value",
                "A `const` cannot be assigned later, so its declaration must give the value."
            )
            {
                Wrong = Shader("const float pi;", "gl_FragColor = gl_Color;"),
                Right = Shader("const float pi = 3.14159;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.IndexNotLiteral,
                "an index that is not a literal",
                "An index is an integer literal. To choose a component at run time, use `if`."
            )
            {
                Wrong = Shader("int i = 1;", "gl_FragColor = env1 * gl_Color[i];"),
                Right = Shader("gl_FragColor = env1 * gl_Color[1];"),
            },
            new(
                Code.DeclarationAsArm,
                "a declaration as a whole body",
                "The body of `if`, `else` or `while` is a statement. A variable declared there would end at once."
            )
            {
                Wrong = Shader("if (gl_Color[0] > 0.5) float fade = 0.5;", "gl_FragColor = gl_Color;"),
                Right = Shader(
                    "float fade = 1.0;",
                    "if (gl_Color[0] > 0.5) fade = 0.5;",
                    "gl_FragColor = gl_Color * fade;"
                ),
            },
            new(Code.SeveralNames, "several names in a declaration", "A declaration declares one name.")
            {
                Wrong = Shader("int a, b;", "gl_FragColor = gl_Color;"),
                Right = Shader("int a;", "int b;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.CompoundAssignment,
                "`+=`, `++` and their kin",
                "The only assignment is `=`. Write the operation out."
            )
            {
                Wrong = Shader("int i = 0;", "i++;", "gl_FragColor = gl_Color;"),
                Right = Shader("int i = 0;", "i = i + 1;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.UnknownStatement,
                "a statement of GLSL that is missing",
                """
                The statements are assignment, `if`, `while`, a block and `;`. There is no `for`, `do`, `switch`,
                `break`, `return` or `discard`.
                """
            )
            {
                Wrong = Shader("vec4 sum;", "for (int i = 0; i < 4; i++) sum = sum + env1;", "gl_FragColor = sum;"),
                Right = Shader(
                    "vec4 sum;",
                    "int i = 0;",
                    "while (i < 4) { sum = sum + env1; i = i + 1; }",
                    "gl_FragColor = sum;"
                ),
            },
            new(
                Code.UnknownFunction,
                "a function that does not exist",
                "The functions are `dp3`, `lit` and `rsq`. GLSL's `dot` is `dp3`, and `pow(a, b)` is `a ^ b`."
            )
            {
                Wrong = Shader("gl_FragColor = gl_Color * dot(env1, gl_TexCoord);"),
                Right = Shader("gl_FragColor = gl_Color * dp3(env1, gl_TexCoord);"),
            },
            new(
                Code.AssignmentInExpression,
                "`=` inside an expression",
                "An assignment is a statement and has no value. `==` compares."
            )
            {
                Wrong = Shader("if (gl_Color[3] = 1.0) gl_FragColor = gl_Color;"),
                Right = Shader("if (gl_Color[3] == 1.0) gl_FragColor = gl_Color;"),
            },
            new(
                Code.ClassicLateDeclaration,
                "a declaration after a statement, with `--classic`",
                "In the 2018 edition, a scope has all of its declarations before its first statement."
            )
            {
                Wrong = Shader("gl_FragColor = gl_Color;", "float fade = 0.5;"),
                Right = Shader("float fade = 0.5;", "gl_FragColor = gl_Color;"),
                IsClassic = true,
            },
            new(
                Code.StrayElse,
                "an `else` with no `if`",
                "`else` follows the one statement of an `if`. Several statements need braces."
            )
            {
                Wrong = Shader(
                    "vec4 c;",
                    "if (gl_Color[0] > 0.5) c = env1; c[3] = 1.0;",
                    "else c = env2;",
                    "gl_FragColor = c;"
                ),
                Right = Shader(
                    "vec4 c;",
                    "if (gl_Color[0] > 0.5) { c = env1; c[3] = 1.0; }",
                    "else c = env2;",
                    "gl_FragColor = c;"
                ),
            },
            new(
                Code.NotAProgram,
                "a file that is not a MiniGLSL program",
                """
                A shader is one block in braces. It has no `#version`, no `main` and no global declarations, and it is
                not empty.
                """
            )
            {
                Wrong = "void main() {\n  gl_FragColor = gl_Color;\n}",
                Right = Shader("gl_FragColor = gl_Color;"),
            },
            new(
                Code.UnknownType,
                "a type that does not exist",
                """
                The types are `bool`, `int` and `float`, and vectors of two to four of each: `bvec2` to `bvec4`, `ivec2`
                to `ivec4` and `vec2` to `vec4`.
                """
            )
            {
                Wrong = Shader("double fade = 0.5;", "gl_FragColor = gl_Color * fade;"),
                Right = Shader("float fade = 0.5;", "gl_FragColor = gl_Color * fade;"),
            },
            new(
                Code.FunctionDefinition,
                "a function definition",
                "A shader cannot define functions. Write the code where it is needed."
            )
            {
                Wrong = Shader("float square(float x) { return x * x; }", "gl_FragColor = gl_Color;"),
                Right = Shader("gl_FragColor = gl_Color * (gl_Color[0] ^ 2.0);"),
            },
        ];
}
