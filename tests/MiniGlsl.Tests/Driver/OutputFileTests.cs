namespace MiniGlsl.Tests.Driver;

/// <summary>Nothing is lost: a run either replaces a file whole, or leaves it as it was.</summary>
public sealed class OutputFileTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("miniglsl good.frag -O good.frag")]
    [InlineData("miniglsl good.frag -O \"$PWD/./good.frag\"")]
    [InlineData("miniglsl good.frag -E good.frag")]
    [InlineData("miniglsl good.frag -Da -U good.frag")]
    [InlineData("miniglsl -O good.frag < good.frag")]
    [InlineData("ln -s good.frag link && miniglsl good.frag -O link")]
    [InlineData("mkdir out && ln -s ../good.frag out/good.spvasm && miniglsl good.frag --out-dir out")]
    [InlineData("ln -s . here && miniglsl here/good.frag -O good.frag")]
    public void The_input_is_never_an_output(string commands)
    {
        _shell.ShouldRefuse(commands, "is the input");
        _shell.Read("good.frag").ShouldBe(Shell.Good);
    }

    [Theory]
    [InlineData("miniglsl -E good.frag")]
    [InlineData("miniglsl -O good.frag bad.frag")]
    public void No_other_shader_is_an_output(string commands)
    {
        _shell.ShouldRefuse(commands, "is a shader");
        _shell.Read("good.frag").ShouldBe(Shell.Good);
    }

    [Theory]
    [InlineData("miniglsl good.frag -O old -O missing/new", "cannot write 'missing/new': its folder does not exist")]
    [InlineData("miniglsl good.frag -O old -O .", "cannot write '.': it is a folder")]
    [InlineData("miniglsl good.frag -O old -O /proc/version/x", "cannot write '/proc/version/x'")]
    [InlineData("miniglsl good.frag -O old -O /dev/full", "cannot write '/dev/full': no space left on device")]
    [InlineData("miniglsl good.frag -O old -O - > /dev/full", "cannot write standard output: no space left on device")]
    [InlineData(
        "trap '' XFSZ; ulimit -f 1; miniglsl good.frag -O old",
        "cannot write 'old': the file would be too large"
    )]
    public void A_failed_write_changes_no_file(string commands, string words)
    {
        _shell.Write("old", "precious");

        _shell.ShouldRefuse(commands, words);

        _shell.Read("old").ShouldBe("precious");
        _shell.Files.ShouldBe(["bad.frag", "good.frag", "old"]);
    }

    [Theory]
    [InlineData("miniglsl bad.frag -O old")]
    [InlineData("ulimit -c 0 -f 1; miniglsl good.frag -O old")]
    public void A_bad_shader_or_a_killed_run_leaves_the_old_file(string commands)
    {
        _shell.Write("old", "precious");

        _shell.Run(commands).ExitCode.ShouldNotBe(0);

        _shell.Read("old").ShouldBe("precious");
    }

    [Theory]
    [InlineData("echo old > real; ln -s real link; miniglsl good.frag -O link; test -L link && cat real")]
    [InlineData("ln -s real link; miniglsl good.frag -O link; test -L link && cat real")]
    [InlineData("mkfifo pipe; miniglsl good.frag -O pipe & cat pipe; test -p pipe")]
    [InlineData("miniglsl good.frag -O >(cat) | cat")]
    [InlineData("echo old > log; miniglsl good.frag -O /dev/stdout >> log; grep -q old log && tail -n +2 log")]
    [InlineData("miniglsl good.frag -O /dev/null -O -; test -c /dev/null")]
    [InlineData("touch out; chmod 640 out; miniglsl good.frag -O out; test $(stat -c %a out) = 640 && cat out")]
    public void Links_pipes_devices_and_modes_stay_what_they_are(string commands) =>
        _shell.Output(commands).ShouldBe(_shell.Output("miniglsl good.frag"));

    [Fact]
    public void A_closed_pipe_is_met_with_silence()
    {
        _shell.Write("long.frag", "{ int i; while (i < 9000) i = i + 1; gl_FragColor = gl_Color; }");

        var result = _shell.Run("set -o pipefail; miniglsl long.frag | head -n 1").ShouldSucceed();

        (result.Output, result.Error).ShouldBe(("; SPIR-V\n", ""));
    }
}
