using System.Diagnostics;
using System.Text;

namespace MiniGlsl.Tests.Support;

internal sealed record ToolResult(int ExitCode, byte[] OutputBytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(OutputBytes);

    public ToolResult ShouldSucceed()
    {
        if (ExitCode != 0)
        {
            Assert.Fail($"exit code {ExitCode}\n{Error}\n{Output}");
        }

        return this;
    }
}

/// <summary>Runs a real program. One that is missing or hangs fails the test.</summary>
internal static class Tool
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>Runs the native binary that <c>make</c> built.</summary>
    public static ToolResult MiniGlsl(params string[] arguments) => Run(Repository.PathOf("bin/miniglsl"), arguments);

    public static ToolResult Run(string program, params string[] arguments) =>
        Run(new ProcessStartInfo(program, arguments), []);

    public static ToolResult Run(ProcessStartInfo start, byte[] input)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start);
        using var output = new MemoryStream();
        var error = "";

        // Threads of their own, because tests that block in parallel would starve the pool.
        Thread[] pumps =
        [
            new(() => process.StandardOutput.BaseStream.CopyTo(output)),
            new(() => error = process.StandardError.ReadToEnd()),
            new(() => Feed(process.StandardInput.BaseStream, input)),
        ];
        Array.ForEach(pumps, pump => pump.Start());
        var ended = process.WaitForExit(Patience);
        if (!ended)
        {
            process.Kill(entireProcessTree: true);
        }

        Array.ForEach(pumps, pump => pump.Join());
        ended.ShouldBeTrue($"{start.FileName} did not end");
        return new ToolResult(process.ExitCode, output.ToArray(), error);
    }

    private static void Feed(Stream stream, byte[] input)
    {
        try
        {
            using (stream)
            {
                stream.Write(input);
            }
        }
        catch (IOException)
        {
            // A program may end without reading all of its input.
        }
    }
}
