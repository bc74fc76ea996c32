using System.ComponentModel;
using System.Diagnostics;
using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Lab.Grading;

/// <summary>Khronos's <c>spirv-val</c>.</summary>
internal sealed class Validator(string program)
{
    private const int PatienceSeconds = 60;

    /// <summary>
    /// The one on the <c>PATH</c>, or null. A relative entry is passed over, as it may lead into a student's
    /// folder.
    /// </summary>
    public static Validator? Find()
    {
        var name = OperatingSystem.IsWindows() ? "spirv-val.exe" : "spirv-val";
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Where(Path.IsPathRooted);
        return folders.Select(folder => Path.Join(folder, name)).FirstOrDefault(File.Exists) is { } path
            ? new Validator(path)
            : null;
    }

    /// <summary>What it finds wrong with a module, or null.</summary>
    /// <exception cref="LabException">It cannot be started.</exception>
    public string? FindFault(uint[] words)
    {
        using var process = Start();
        var complaint = process.StandardError.ReadToEndAsync();
        process.BeginOutputReadLine();
        try
        {
            // It reads all of its input before it does anything that could take long.
            using var input = process.StandardInput.BaseStream;
            input.Write(SpirvBinary.ToBytes(words));
        }
        catch (IOException)
        {
            // It has ended early, and its exit code tells the rest.
        }

        if (!process.WaitForExit(TimeSpan.FromSeconds(PatienceSeconds)))
        {
            process.Kill(entireProcessTree: true);
            return $"it did not finish within {PatienceSeconds} seconds";
        }

        return process.ExitCode == 0 ? null
            : complaint.Result.Trim() is { Length: > 0 } text ? text
            : $"it ended with code {process.ExitCode}";
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(program, ["-"]);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new LabException($"cannot start '{program}': {new Win32Exception(failure.NativeErrorCode).Message}");
        }
    }
}
