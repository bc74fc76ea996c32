using System.Diagnostics;
using System.Text;

namespace MiniGlsl.Tests.Driver;

/// <summary>
/// A folder in which a test types shell commands, with the real binary on the path as <c>miniglsl</c>.
/// </summary>
internal sealed class Shell : IDisposable
{
    public const string Good = "{\n  const float k = 0.5;\n  gl_FragColor = gl_Color * k;\n}\n";
    public const string Bad = "{\n  float k = 1;\n  gl_FragColor = gl_Color * k;\n}\n";

    private readonly Scratch _scratch = new();

    /// <summary>The folder starts with <c>good.frag</c> and <c>bad.frag</c>.</summary>
    public Shell()
    {
        Write("good.frag", Good);
        Write("bad.frag", Bad);
    }

    public string[] Files =>
        [
            .. Directory
                .GetFiles(_scratch.Folder, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(_scratch.Folder, path))
                .Order(StringComparer.Ordinal),
        ];

    public void Write(string name, string text) => _scratch.Write(name, text);

    public void Write(string name, byte[] bytes) => _scratch.Write(name, bytes);

    public string Read(string name) => File.ReadAllText(_scratch.PathOf(name));

    public ToolResult Run(string commands, string input = "")
    {
        var start = new ProcessStartInfo("bash", ["-c", commands]) { WorkingDirectory = _scratch.Folder };
        start.Environment["PATH"] = $"{Repository.PathOf("bin")}:{start.Environment["PATH"]}";
        start.Environment["TERM"] = "xterm";
        start.Environment.Remove("NO_COLOR");
        return Tool.Run(start, Encoding.UTF8.GetBytes(input));
    }

    /// <summary>The output of commands that must succeed.</summary>
    public string Output(string commands) => Run(commands).ShouldSucceed().Output;

    /// <summary>Runs a command on a pseudo-terminal, whose screen is then the output.</summary>
    public ToolResult RunOnTerminal(string command) => Run($"script --quiet --return --command '{command}' /dev/null");

    /// <summary>Requires exit code 2, with one line that holds the words.</summary>
    public void ShouldRefuse(string commands, string words)
    {
        var result = Run(commands);
        result.ExitCode.ShouldBe(2, result.Error);
        result.Output.ShouldBeEmpty();
        result.Error.ShouldMatch(@"\Aminiglsl: error: [^\n]*\n\z");
        result.Error.ShouldContain(words, Case.Sensitive);
    }

    public void Dispose() => _scratch.Dispose();
}
