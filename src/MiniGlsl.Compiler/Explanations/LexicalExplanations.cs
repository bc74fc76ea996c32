using MiniGlsl.Compiler.Diagnostics;
using static MiniGlsl.Compiler.Explanations.Catalogue;

namespace MiniGlsl.Compiler.Explanations;

/// <summary>The explanations of MG1xxx.</summary>
internal static class LexicalExplanations
{
    public static Explanation[] All() =>
        [
            new(
                Code.UnexpectedCharacter,
                "a character that is no token",
                """
                Outside comments, a shader holds only ASCII letters, digits, white space and the language's punctuation.
                There are no strings.
                """
            )
            {
                Wrong = Shader("float cost$ = 0.5;", "gl_FragColor = gl_Color;"),
                Right = Shader("float cost = 0.5;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.LookalikeCharacter,
                "a character that only looks right",
                """
                PDFs and word processors replace `-`, `*`, `^`, quotes and pairs such as `fl` with typographic
                characters. Type the plain one again.
                """
            )
            {
                Wrong = Shader("gl_FragColor = env1 − gl_Color;"),
                Right = Shader("gl_FragColor = env1 - gl_Color;"),
            },
            new(
                Code.UnclosedComment,
                "a comment with no end",
                "A comment that starts with `/*` runs to the first `*/`. Comments do not nest."
            )
            {
                Wrong = Shader("/* the vertex colour", "gl_FragColor = gl_Color;"),
                Right = Shader("/* the vertex colour */", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.MalformedNumber,
                "a letter after a number",
                "No letter may follow a number at once. There are no suffixes such as `f`, and no hexadecimal numbers."
            )
            {
                Wrong = Shader("gl_FragColor = gl_Color * 0.5f;"),
                Right = Shader("gl_FragColor = gl_Color * 0.5;"),
            },
            new(
                Code.LeadingZero,
                "an integer with a leading zero",
                "Integers are decimal. C would read `012` as ten, so a leading zero is refused."
            )
            {
                Wrong = Shader("int steps = 012;", "gl_FragColor = gl_Color;"),
                Right = Shader("int steps = 12;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.IntegerTooLarge,
                "an integer literal that is too large",
                """
                The largest integer literal is 2097151, or 32767 with `--classic`. Arithmetic has all 32 bits, so a
                larger value can be computed.
                """
            )
            {
                Wrong = Shader("int many = 3000000;", "gl_FragColor = gl_Color;"),
                Right = Shader("int many = 3000 * 1000;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.FloatOutOfRange,
                "a float literal that is too large",
                "A `float` has 32 bits, and reaches about 3.4e38."
            )
            {
                Wrong = Shader("float far = 1e39;", "gl_FragColor = gl_Color;"),
                Right = Shader("float far = 1e38;", "gl_FragColor = gl_Color;"),
            },
            new(Code.NameTooLong, "a name that is too long", "A name has at most 32 characters.")
            {
                Wrong = Shader("float the_distance_from_the_light_to_the_eye = 2.0;", "gl_FragColor = gl_Color;"),
                Right = Shader("float light_distance = 2.0;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.Swizzle,
                "a component chosen with a dot",
                """
                GLSL's `v.x` and `v.rgb` do not exist. `v[0]` to `v[3]` choose one component, and a constructor builds a
                vector from several.
                """
            )
            {
                Wrong = Shader("gl_FragColor = gl_Color * gl_TexCoord.x;"),
                Right = Shader("gl_FragColor = gl_Color * gl_TexCoord[0];"),
            },
            new(
                Code.Directive,
                "a preprocessor directive",
                "There is no preprocessor, and so no `#version`, `#define` or `#include`. A `const` names a value."
            )
            {
                Wrong = Shader("#define HALF 0.5", "gl_FragColor = gl_Color * HALF;"),
                Right = Shader("const float HALF = 0.5;", "gl_FragColor = gl_Color * HALF;"),
            },
            new(
                Code.UnknownOperator,
                "an operator of C that is missing",
                """
                There is no `%`, no `?:`, and there are no operators on bits. Write a remainder out, and use `if` to
                choose.
                """
            )
            {
                Wrong = Shader("int rest = 7 % 3;", "gl_FragColor = gl_Color;"),
                Right = Shader("int rest = 7 - 7 / 3 * 3;", "gl_FragColor = gl_Color;"),
            },
            new(
                Code.NotText,
                "a file that is not source text",
                """
                The file is a SPIR-V binary, a document or a picture. A shader is plain text, in UTF-8, UTF-16 or a
                legacy code page.
                """
            )
            {
                Wrong = "%PDF-1.7",
                Right = Shader("gl_FragColor = gl_Color;"),
            },
        ];
}
