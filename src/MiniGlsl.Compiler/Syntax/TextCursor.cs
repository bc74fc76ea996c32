using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace MiniGlsl.Compiler.Syntax;

/// <summary>Feeds a string to the generated lexer, without the copy that ANTLR's own stream makes.</summary>
internal sealed class TextCursor(string text) : ICharStream
{
    public int Index { get; private set; }

    public int Size => text.Length;

    public string SourceName => "";

    public int LA(int i)
    {
        var index = i > 0 ? Index + i - 1 : Index + i;
        return (uint)index < (uint)text.Length ? text[index] : IntStreamConstants.EOF;
    }

    public void Consume() => Index++;

    public void Seek(int index) => Index = index;

    public int Mark() => 0;

    public void Release(int marker) { }

    public string GetText(Interval interval) => text[interval.a..Math.Min(interval.b + 1, text.Length)];
}
