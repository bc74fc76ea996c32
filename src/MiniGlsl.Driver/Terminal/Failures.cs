using MiniGlsl.Lab;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Driver.Terminal;

/// <summary>
/// Turns whatever ends a command early into one line and an exit code. A user never sees a stack trace.
/// </summary>
internal static class Failures
{
    public static ExitCode Catch(Func<ExitCode> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception)
        {
            var (text, exitCode) = Describe(exception, StandardStream.Error.UsesColor);
            StandardStream.Error.Write(text);
            return exitCode;
        }
    }

    public static (string Text, ExitCode ExitCode) Describe(Exception exception, bool useColor)
    {
        var (message, exitCode) = exception switch
        {
            CommandException command => (command.Message, command.ExitCode),
            LabException => (exception.Message, ExitCode.Trouble),
            SpirvException => (exception.Message, ExitCode.BadInput),
            OutOfMemoryException => ("out of memory", ExitCode.Trouble),
            _ => ($"this is a bug in miniglsl: {exception.GetType().Name}: {exception.Message}", ExitCode.Trouble),
        };
        var label = useColor ? "\e[1;31merror\e[0m" : "error";
        return (message == "" ? "" : $"miniglsl: {label}: {Printable.Line(message)}\n", exitCode);
    }
}
