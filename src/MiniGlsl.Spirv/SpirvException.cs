namespace MiniGlsl.Spirv;

/// <summary>
/// A module is malformed, or beyond a limit. The message names the cause and is fit to show to a user.
/// </summary>
public class SpirvException : Exception
{
    /// <summary>Creates the exception, with the place of the fault in the binary if it has one.</summary>
    public SpirvException(string message, int? wordOffset = null)
        : base(wordOffset is null ? message : $"at word {wordOffset}: {message}")
    {
        WordOffset = wordOffset;
    }

    /// <summary>The index of the word at fault, counted from the magic number.</summary>
    public int? WordOffset { get; }
}
