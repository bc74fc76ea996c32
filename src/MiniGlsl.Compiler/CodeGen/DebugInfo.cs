using System.Text;
using MiniGlsl.Compiler.Text;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>What <c>-g</c> adds: the source, and the line that each instruction comes from.</summary>
internal sealed class DebugInfo
{
    /// <summary>
    /// SPIR-V promises strings of 65,535 characters, and an instruction of about four times as many bytes.
    /// </summary>
    private const int LongestString = 60_000;

    private readonly SourceText _source;
    private readonly Id _file;
    private int _writtenLine;

    public DebugInfo(Module module, SourceText source)
    {
        _source = source;
        _file = module
            .Sources.Append(Op.String, null, Operand.FromString(Split(Printable.Line(source.FileName)).First()))
            .Id;
        _file.NameHint = "file";

        var parts = Split(CleanText()).ToList();
        module.Sources.Append(
            Op.Source,
            null,
            [(uint)SourceLanguage.Unknown, 0u, _file, .. Operand.FromString(parts[0])]
        );
        foreach (var part in parts.Skip(1))
        {
            module.Sources.Append(Op.SourceContinued, null, Operand.FromString(part));
        }
    }

    /// <summary>The offset of the code that the next instructions come from.</summary>
    public int Position { get; set; }

    /// <summary>Writes an <c>OpLine</c> if the next instruction is the first of its line.</summary>
    public void WriteLine(BasicBlock block)
    {
        var line = _source.LineOf(Position);
        if (line != _writtenLine)
        {
            _writtenLine = line;
            block.Instructions.Append(Op.Line, null, _file, (uint)line, (uint)_source.ColumnOf(Position));
        }
    }

    private static IEnumerable<string> Split(string text)
    {
        var start = 0;
        do
        {
            var length = Math.Min(LongestString, text.Length - start);
            length -= length > 0 && char.IsHighSurrogate(text[start + length - 1]) ? 1 : 0;
            yield return text.Substring(start, length);
            start += length;
        } while (start < text.Length);
    }

    /// <summary>The source with LF line ends, and with nothing that could end the string or steer a terminal.</summary>
    private string CleanText()
    {
        var text = new StringBuilder(_source.Text.Length + 1);
        for (var line = 1; line <= _source.LineCount; line++)
        {
            text.Append(Printable.Line(_source[_source.Line(line)])).Append('\n');
        }

        return text.ToString();
    }
}
