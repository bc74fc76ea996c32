using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using MiniGlsl.Compiler;
using MiniGlsl.Compiler.Dumps;
using MiniGlsl.Compiler.Text;
using static MiniGlsl.Tests.Compiler.Shaders;

namespace MiniGlsl.Tests.Compiler;

/// <summary>
/// Whatever the input, a compilation ends in diagnostics that can be shown, or in a module that is valid.
/// </summary>
[Trait("Suite", "Fuzz")]
public class CompilerFuzzTests
{
    private static readonly string[] Words = """
        { } { } ( ) ( ) [ ] ; ; , = == != < <= && || ! + - * / ^ ++ -- += ? : % . .x if else while for const void main return
        int float bool vec2 vec4 ivec3 bvec2 dp3 lit rsq dot true false a b x gl_Color gl_FragColor gl_FragDepth env1
        0 1 4 012 1.0 1e99 1.0f 9999999 /* */ // #define #version " − ﬂoat é 😀
        """.Split([' ', '\n']).Concat(["\n", "\r", "\t", "\0", "\e[2J", "\u202E", "\uD800"]).ToArray();

    private static readonly Gen<string> Valid = Gen.OneOf(
        AnyOf([.. ExampleNames.Select(Example)]),
        Gen.Int[0, 40].Select(seed => RandomPrograms.FromSeed(seed).Source)
    );

    [Fact]
    public void Any_bytes() =>
        Fuzzing.Check(
            Gen.Select(
                AnyOf<byte[]>([], [(byte)'{'], [0xFF, 0xFE], [0xFE, 0xFF]),
                Gen.Byte.Array[0, 200],
                (start, rest) => (byte[])[.. start, .. rest]
            ),
            cases: 2000,
            bytes => ShouldEndWell(SourceText.FromBytes(bytes, "fuzz")),
            Convert.ToHexString
        );

    [Fact]
    public void Any_run_of_tokens() =>
        Fuzzing.Check(
            Gen.Select(AnyOf(Words).Array[0, 24], AnyOf("{ #", "{ int a; float x; # }", "#"), AnyOf(" ", " ", "")),
            cases: 5000,
            sample =>
                ShouldEndWell(
                    new SourceText(sample.Item2.Replace("#", string.Join(sample.Item3, sample.Item1)), "fuzz")
                ),
            sample => sample.Item2.Replace("#", string.Join(sample.Item3, sample.Item1))
        );

    [Fact]
    public void Any_mutation_of_a_valid_shader() =>
        Fuzzing.Check(Gen.Select(Valid, Gen.Int.Uniform, Mutate), cases: 600, source =>
            ShouldEndWell(new SourceText(source, "fuzz"))
        );

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static string Mutate(string source, int seed)
    {
        var random = new Random(seed);
        var tokens = Regex.Matches(source, @"[\w.]+\s*|\S\s*").Select(match => match.Value).ToList();
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var (place, other) = (random.Next(tokens.Count), tokens[random.Next(tokens.Count)]);
            tokens[place] = random.Next(5) switch
            {
                0 => "",
                1 => other,
                2 => tokens[place] + other,
                3 => Words[random.Next(Words.Length)] + " ",
                _ => tokens
                    .Skip(random.Next(place + 1))
                    .First(token => char.IsLetter(First(token)) == char.IsLetter(First(tokens[place]))),
            };
        }

        return string.Concat(tokens);

        static char First(string token) => token.FirstOrDefault();
    }

    private static void ShouldEndWell(SourceText source)
    {
        var variety = source.Text.Length;
        var options = new CompileOptions
        {
            Target = (Target)(variety % 3),
            Classic = variety % 5 == 0,
            DebugInfo = variety % 4 == 0,
            Optimize = variety % 7 < 3,
        };
        var dumps = new StageDumps
        {
            Tokens = new(),
            Rules = new(),
            Tree = new(),
            Symbols = new(),
        };

        var result = Compilation.Run(source, options, dumps);

        result.Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error).ShouldBe(!result.Succeeded);
        result.Module?.ShouldBeValid(options.Target);
        var shown = new StringBuilder()
            .AppendJoin("", result.Diagnostics)
            .Append(StageDumps.Listing(source))
            .Append(dumps.Tokens)
            .Append(dumps.Rules)
            .Append(dumps.Tree)
            .Append(dumps.Symbols)
            .ToString();
        shown.Any(character => char.IsControl(character) && character is not ('\n' or '\t')).ShouldBeFalse(shown);
        shown.ShouldNotMatch("mismatched|viable|extraneous|<EOF>");
    }
}
