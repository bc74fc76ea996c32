using System.Diagnostics;
using System.Text;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Tests.Spirv.Ir;

namespace MiniGlsl.Tests.Driver;

public sealed class DisAndAsTests : IDisposable
{
    private const string Text = "; Version: 1.3, by René\n" + Sketch.Diamond;

    private static readonly uint[] Words = Khronos.Assemble(Text).WithoutGenerator();

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_module_goes_through_both_commands_by_pipes()
    {
        var text = Pipe(SpirvBinary.ToBytes(Words), "dis", "-").ShouldSucceed();

        text.Output.ShouldContain("%sum = OpIAdd %int");
        SpirvBinary.ToWords(Pipe(text.OutputBytes, "as", "-", "-O", "-").ShouldSucceed().OutputBytes).ShouldBe(Words);
    }

    [Theory]
    [InlineData("spv1.0")]
    [InlineData("vulkan1.1")]
    [InlineData("vulkan1.1spv1.4")]
    [InlineData("vulkan1.2")]
    [InlineData("opencl2.2")]
    [InlineData("opengl4.5")]
    public void The_flags_mean_what_they_mean_to_spirv_as(string environment)
    {
        string[] flags = ["--target-env", environment, "--preserve-numeric-ids"];

        Assemble(Encoding.UTF8.GetBytes($"; Version: 1.1\n{Text}"), flags)
            .ShouldBe(Khronos.Assemble(Text, flags).WithoutGenerator());
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF", "\r\n")]
    [InlineData("utf-16", "\uFEFF", "\r\n")]
    [InlineData("utf-16", "", "\n")]
    [InlineData("utf-16BE", "", "\r")]
    [InlineData("latin1", "\u00A0", "\n")]
    public void Text_may_be_saved_in_any_way_and_the_caret_stays_right(string encoding, string mark, string lineEnd)
    {
        byte[] Save(string text) => Encoding.GetEncoding(encoding).GetBytes(mark + text.ReplaceLineEndings(lineEnd));

        var wrong = Save("; é\n%g = OpExtInstImport \"GLSL.std.450\"\n%r = OpExtInst %t %g Dot %a %b\n");

        var result = Pipe(wrong, "as", "-", "-O", "-");

        Assemble(Save(Text + "\u001A")).ShouldBe(Words);
        result.ExitCode.ShouldBe(1);
        result.Error.ShouldContain("<stdin>:3:22");
        result.Error.ShouldContain(" ^^^\n");
        result.Error.ShouldContain("did you mean 'OpDot'?");
    }

    [Fact]
    public void A_string_that_is_not_utf8_keeps_its_bytes() =>
        Assemble(Encoding.Latin1.GetBytes("OpExtension \"é\""))[^1].ShouldBe(0xE9u);

    [Fact]
    public void Both_commands_take_binary_assembly_and_source_under_any_name()
    {
        var source = Encoding.UTF8.GetBytes("/* No OpBranch here. */ { gl_FragColor = gl_Color; }");
        var binary = Pipe(source, "--format", "binary").ShouldSucceed().OutputBytes;
        var assembly = Pipe(binary, "dis", "-", "--raw-id").ShouldSucceed().OutputBytes;

        foreach (var form in new[] { source, binary, assembly })
        {
            Assemble(form, "--preserve-numeric-ids").ShouldBe(SpirvBinary.ToWords(binary));
            Tool.MiniGlsl("dis", _scratch.Write("module.txt", form)).ShouldSucceed().Output.ShouldContain("OpStore");
        }
    }

    [Theory]
    [InlineData("// mine\nOpCapability Shader", "a comment starts with ';'")]
    [InlineData("MemoryModel Logical GLSL450\n%void = OpTypeVoid", "did you mean 'OpMemoryModel'?")]
    public void Assembly_that_starts_wrongly_is_still_taken_for_assembly(string text, string help) =>
        Pipe(Encoding.UTF8.GetBytes(text), "as", "-", "-O", "-").Error.ShouldContain(help);

    [Fact]
    public void A_broken_module_is_printed_whole_and_assembles_back()
    {
        uint[] broken = [.. Words[..7], 0x00020005, 999, 0x00010011, .. Words[7..]];
        var (module, text) = (
            _scratch.Write("broken.spv", SpirvBinary.ToBytes(broken)),
            _scratch.PathOf("broken.spvasm")
        );

        var result = Tool.MiniGlsl("dis", module, "--raw-id", "-O", text);

        result.ExitCode.ShouldBe(1);
        result.Error.ShouldContain("broken.spv: at word 7: OpName uses id 999");
        result.Error.ShouldContain("and 1 more");
        Assemble(File.ReadAllBytes(text), "--preserve-numeric-ids").ShouldBe(broken);
    }

    [Theory]
    [InlineData("as", "OpCapability Shadr", 1, "did you mean 'Shader'?")]
    [InlineData("as --target-env vulkan1", "OpNop", 2, "did you mean vulkan1.0?")]
    [InlineData("dis", "\0\0\0\0\0\0\0\0", 1, "at word 0: bad magic number")]
    public void A_failed_run_leaves_the_old_output(string command, string input, int exitCode, string message)
    {
        var output = _scratch.Write("old", "precious");

        var result = Tool.MiniGlsl([.. command.Split(' '), _scratch.Write("input", input), "-O", output]);

        (result.ExitCode, File.ReadAllText(output)).ShouldBe((exitCode, "precious"));
        result.Error.ShouldContain(message);
    }

    [Theory]
    [InlineData("as")]
    [InlineData("dis")]
    public void The_input_is_no_output(string command)
    {
        var path = _scratch.Write("module", Text);

        Tool.MiniGlsl(command, path, "-O", path).ExitCode.ShouldBe(2);
        File.ReadAllText(path).ShouldBe(Text);
    }

    [Fact]
    public void As_needs_an_output() =>
        Tool.MiniGlsl("as", _scratch.Write("module", Text)).Error.ShouldContain("-O is required");

    [Fact]
    public void A_terminal_gets_colour_and_no_binary()
    {
        var (program, path) = (Repository.PathOf("bin/miniglsl"), _scratch.Write("module", Text));
        string OnTerminal(string command) =>
            Tool.Run("script", "-qec", $"TERM=xterm NO_COLOR= '{program}' {command} '{path}'", "/dev/null").Output;

        OnTerminal("dis").ShouldContain("\e[34m%sum\e[0m");
        OnTerminal("as -O -").ShouldContain("not written to a terminal");
    }

    private static ToolResult Pipe(byte[] input, params string[] arguments) =>
        Tool.Run(new ProcessStartInfo(Repository.PathOf("bin/miniglsl"), arguments), input);

    private uint[] Assemble(byte[] text, params string[] flags)
    {
        var output = _scratch.PathOf("out.bin");
        Tool.MiniGlsl(["as", _scratch.Write("my text é", text), "-O", output, .. flags]).ShouldSucceed();
        return SpirvBinary.ToWords(File.ReadAllBytes(output));
    }
}
