using System.Text.RegularExpressions;

namespace MiniGlsl.Tests.Driver;

public sealed class BatchTests : IDisposable
{
    /// <summary>A shell function that waits until a command succeeds, and a trap that ends the watcher.</summary>
    private const string Watching = """
        trap 'kill $(jobs -p)' EXIT
        await() { for _ in $(seq 1200); do "$@" 2>/dev/null && return; sleep 0.05; done; exit 1; }

        """;

    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void Folders_keep_their_structure_and_a_bad_shader_stops_no_other()
    {
        _shell.Write("lab/a.frag", Shell.Good);
        _shell.Write("lab/deep/a.frag", Shell.Good);
        _shell.Write("lab/notes.txt", "not a shader");

        var result = _shell.Run("miniglsl bad.frag lab good.frag good.frag --out-dir out --format binary");

        result.ExitCode.ShouldBe(1);
        _shell
            .Files.Where(file => file.StartsWith("out/", StringComparison.Ordinal))
            .ShouldBe(["out/a.spv", "out/deep/a.spv", "out/good.spv"]);
        _shell.Output("miniglsl good.frag --format binary | cmp - out/deep/a.spv");
    }

    [Fact]
    public void Diagnostics_come_in_input_order()
    {
        var names = Enumerable.Range(0, 60).Select(index => $"s{(index * 37) % 60}.frag").ToList();
        names.ForEach(name => _shell.Write(name, Shell.Bad + new string(' ', name == names[0] ? 4_000_000 : 0)));

        var errors = _shell.Run($"miniglsl {string.Join(' ', names)} --out-dir out -j4").Error;

        Regex.Matches(errors, @"^\w+\.frag", RegexOptions.Multiline).Select(match => match.Value).ShouldBe(names);
    }

    [Fact]
    public void A_missing_shader_stops_no_other()
    {
        _shell.ShouldRefuse("miniglsl missing.frag good.frag --out-dir out", "cannot read 'missing.frag'");
        _shell.Read("out/good.spvasm").ShouldStartWith("; SPIR-V");
    }

    [Theory]
    [InlineData("good.frag other/good.frag --out-dir out", "would both be written to 'out/good.spvasm'")]
    [InlineData("good.frag other --out-dir out", "would both be written")]
    [InlineData("good.frag --out-dir out -E out/good.spvasm", "would both be written")]
    [InlineData("good.frag --out-dir out -O a.spv", "-O is for one shader")]
    [InlineData("good.frag --out-dir out -j 0", "not '0'")]
    [InlineData("good.frag --out-dir bad.frag", "'bad.frag' is not a folder")]
    [InlineData("--out-dir out", "needs shaders or folders")]
    public void A_bad_plan_writes_nothing(string arguments, string words)
    {
        _shell.Write("other/good.frag", Shell.Good);

        _shell.ShouldRefuse($"miniglsl {arguments}", words);

        _shell.Files.ShouldBe(["bad.frag", "good.frag", "other/good.frag"]);
    }

    [Fact]
    public void Only_a_terminal_shows_progress_and_a_summary()
    {
        _shell.RunOnTerminal("miniglsl . --out-dir out").Output.ShouldMatch(@"(?s)Compiling \[.*1 compiled, 1 failed");
        _shell.Run("miniglsl good.frag --out-dir out").Error.ShouldBeEmpty();
    }

    [Fact]
    public void Watching_survives_an_error_and_a_save_by_renaming() =>
        _shell
            .Run(
                Watching
                    + """
                    miniglsl good.frag -O out --watch 2> log &
                    await grep -q 'OpConstant %t_float 0.5' out
                    cp bad.frag good.frag
                    await grep -q MG3007 log
                    sed 's/= 1;/= 0.75;/' bad.frag > new && mv new good.frag
                    await grep -q 'OpConstant %t_float 0.75' out
                    """
            )
            .ExitCode.ShouldBe(0);

    [Fact]
    public void Watching_a_folder_finds_new_shaders() =>
        _shell
            .Run(
                Watching
                    + """
                    miniglsl . --out-dir out --watch 2> log &
                    await test -f out/good.spvasm
                    mkdir new && cp good.frag new/a.frag
                    await test -f out/new/a.spvasm
                    """
            )
            .ExitCode.ShouldBe(0);
}
