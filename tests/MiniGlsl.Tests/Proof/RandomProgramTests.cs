using System.Text.RegularExpressions;

namespace MiniGlsl.Tests.Proof;

/// <summary>The other tests here prove only as much as the random programs contain.</summary>
public class RandomProgramTests
{
    private static readonly string Unlimited = Sources(ProgramLimits.None);

    [Fact]
    public void A_seed_gives_the_same_program_each_time()
    {
        RandomPrograms.FromSeed(7).Source.ShouldBe(RandomPrograms.FromSeed(7).Source);
        RandomPrograms.FromSeed(7).Source.ShouldNotBe(RandomPrograms.FromSeed(8).Source);
    }

    [Fact]
    public void Programs_use_every_token_of_the_language()
    {
        const string Tokens = """
            const if else while true false dp3 lit rsq bool int float bvec2 bvec3 bvec4 ivec2 ivec3 ivec4 vec2 vec3 vec4
            ! ^ * / + - < <= > >= == != && || gl_FragCoord gl_FragColor gl_FragDepth
            """;
        var used = Regex.Matches(Unlimited, @"\w+|[<>=!]=|&&|\|\||\S").Select(match => match.Value);

        Tokens.Split(' ', '\n').Concat(Probe.Varyings).Concat(Probe.Uniforms).Except(used).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("an else-if chain", @"else if")]
    [InlineData("a dangling else", @"(?m)^( +)if .*\n\1 +if .*\n.*;\n\1 +else")]
    [InlineData("a loop that stops early", @"while .*&&")]
    [InlineData("a loop under a condition", @"if .*\n +while")]
    [InlineData("a nested loop", @"(?m)^( +)while .*\n\1\{\n(\1 .*\n)*?\1 +while")]
    [InlineData("a variable with no initializer", @"vec\d \w+;")]
    [InlineData("a write to a component", @"\w\d\[\d\] = ")]
    [InlineData("an initializer that reads the name it hides", @"\w (\w\d+) = .*\b\1\b")]
    [InlineData("a forward reference", @"(?m)^    \w+ \w+ = .*\b([bifv]\d+)\b.*\n    \w+ \1\b")]
    public void Programs_contain(string what, string pattern) => Regex.IsMatch(Unlimited, pattern).ShouldBeTrue(what);

    [Fact]
    public void A_loop_free_program_has_no_loop() => Sources(ProgramLimits.LoopFree).ShouldNotContain("while");

    [Fact]
    public void An_integer_free_program_has_integers_only_as_indices() =>
        Sources(ProgramLimits.IntegerFree).ShouldNotMatch(@"\bint\b|ivec|[ (]-?\d+[ ,;)]");

    private static string Sources(ProgramLimits limits) =>
        string.Concat(Enumerable.Range(0, 60).Select(seed => RandomPrograms.FromSeed(seed, limits).Source));
}
