using System.Runtime.InteropServices;
using System.Text;

namespace MiniGlsl.Driver.Terminal;

/// <summary>
/// Standard output or standard error, unbuffered. It goes round <see cref="Console"/> on Unix, because that starts a
/// thread and switches the terminal's keypad mode on the first write.
/// </summary>
internal readonly partial record struct StandardStream
{
    private const int OutputDescriptor = 1;
    private const int ErrorDescriptor = 2;
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;

    private readonly int _descriptor;

    private StandardStream(int descriptor) => _descriptor = descriptor;

    public static StandardStream Output => new(OutputDescriptor);

    public static StandardStream Error => new(ErrorDescriptor);

    public bool IsTerminal =>
        !(_descriptor == OutputDescriptor ? Console.IsOutputRedirected : Console.IsErrorRedirected);

    public bool UsesColor =>
        IsTerminal
        && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Writes all of the bytes. A reader that has closed its pipe has seen enough, which is no error.
    /// </summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (OperatingSystem.IsWindows())
        {
            using var stream =
                _descriptor == OutputDescriptor ? Console.OpenStandardOutput() : Console.OpenStandardError();
            stream.Write(bytes);
        }
        else if (WriteAll(bytes) is var error and not (0 or BrokenPipe) && _descriptor == OutputDescriptor)
        {
            throw new CommandException(
                $"cannot write standard output: {Marshal.GetPInvokeErrorMessage(error).ToLowerInvariant()}"
            );
        }
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint SystemWrite(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    /// <summary>Returns the system's error number, or 0.</summary>
    private int WriteAll(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            var written = SystemWrite(_descriptor, bytes, bytes.Length);
            if (written >= 0)
            {
                bytes = bytes[(int)written..];
            }
            else if (Marshal.GetLastPInvokeError() is var error && error != Interrupted && error != WouldBlock)
            {
                return error;
            }
            else
            {
                Thread.Sleep(1);
            }
        }

        return 0;
    }
}
