using System.Text;

namespace MiniGlsl.Tests.Driver;

/// <summary>
/// However an editor saved a shader, it gives the same module, and its errors have the same line and column.
/// </summary>
public sealed class SavedFileTests : IDisposable
{
    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["UTF-16 LE"] = Encoding.Unicode.GetBytes,
        ["UTF-16 BE"] = Encoding.BigEndianUnicode.GetBytes,
        ["UTF-16 LE with a mark"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16 BE with a mark"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        ["Windows-1252"] = text => CodePage(1252).GetBytes(text.Replace("remark", "café €")),
        ["Shift JIS"] = text => CodePage(932).GetBytes(text.Replace("remark", "表示ソ")),
        ["KOI8-R"] = text => CodePage(20866).GetBytes(text.Replace("remark", "цвет")),
        ["CR LF"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
        ["tabs"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\t')),
        ["form feeds"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\f')),
        ["no-break spaces"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
        ["no-break spaces in Windows-1252"] = text => CodePage(1252).GetBytes(text.Replace(' ', '\u00A0')),
        ["zero-width spaces"] = text => Encoding.UTF8.GetBytes(text.Replace(";", ";\u200B")),
        ["Ctrl-Z"] = text => Encoding.UTF8.GetBytes(text + "\u001A"),
        ["no final line end"] = text => Encoding.UTF8.GetBytes(text.TrimEnd()),
    };

    private readonly Shell _shell = new();

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    public void Dispose() => _shell.Dispose();

    [Theory]
    [MemberData(nameof(FormNames))]
    public void The_form_changes_nothing(string form)
    {
        _shell.Write("saved good.frag", Forms[form]("// remark\n" + Shell.Good));
        _shell.Write("saved-bad.frag", Forms[form]("// remark\n" + Shell.Bad));

        _shell.Output("miniglsl 'saved good.frag'").ShouldBe(_shell.Output("miniglsl good.frag"));
        var lines = _shell.Run("miniglsl saved-bad.frag").Error.Split('\n');
        lines[0].ShouldStartWith("saved-bad.frag:3:13: error MG3007");
        lines[2].IndexOf('^').ShouldBe(lines[1].IndexOf("1;", StringComparison.Ordinal));
    }

    [Fact]
    public void Control_characters_reach_no_output()
    {
        _shell.Write("a\e.frag", "{ /* \e[2J \0 \u009B \u202E */ gl_FragColor = gl_Color; int a = 1 / 0; }");

        var result = _shell.Run("miniglsl a*.frag -g -Ds -Tnp -O - -O a.spv && spirv-val a.spv").ShouldSucceed();

        (result.Output + result.Error).ShouldNotMatch("[\0-\b\v-\u001F\u007F-\u009F\u202E]");
    }

    [Fact]
    public void A_binary_module_is_recognised() =>
        _shell
            .Run("miniglsl good.frag -O a.spv && miniglsl a.spv")
            .Error.ShouldStartWith("a.spv:1:1: error MG1012: this file seems to be a SPIR-V binary");

    [Fact]
    public void An_endless_pipe_is_read_only_up_to_the_limit() =>
        _shell.Run("yes | miniglsl").Error.ShouldContain("error MG4001");

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);
}
