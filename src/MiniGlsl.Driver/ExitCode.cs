namespace MiniGlsl.Driver;

/// <summary>How a command ends. Of several outcomes, the highest counts.</summary>
internal enum ExitCode
{
    Success = 0,

    /// <summary>The shader or the module has errors, or a submission failed.</summary>
    BadInput = 1,

    /// <summary>Bad usage, or a file that cannot be read or written.</summary>
    Trouble = 2,
}
