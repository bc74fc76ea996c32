using System.Text;

namespace MiniGlsl.Spirv.Text;

/// <summary>The text of a binary module, and what was wrong with its instructions.</summary>
public sealed class Disassembly
{
    internal Disassembly(ReadOnlyMemory<byte> utf8Text, int faultCount, SpirvException? firstFault)
    {
        Utf8Text = utf8Text;
        FaultCount = faultCount;
        FirstFault = firstFault;
    }

    /// <summary>The text, in UTF-8.</summary>
    public ReadOnlyMemory<byte> Utf8Text { get; }

    /// <summary>How many instructions are malformed. One that is merely unknown is no fault.</summary>
    public int FaultCount { get; }

    /// <summary>The place and the cause of the first fault, if there is one.</summary>
    public SpirvException? FirstFault { get; }

    /// <summary>The text.</summary>
    public override string ToString() => Encoding.UTF8.GetString(Utf8Text.Span);
}
