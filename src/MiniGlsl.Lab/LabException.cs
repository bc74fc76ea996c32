namespace MiniGlsl.Lab;

/// <summary>
/// A shader cannot be run, drawn or graded as asked. The message names the cause and is fit to show to a user.
/// </summary>
internal sealed class LabException(string message) : Exception(message);
