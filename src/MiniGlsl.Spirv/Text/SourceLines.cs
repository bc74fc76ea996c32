using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Spirv.Text;

/// <summary>Collects the source text that a module carries, and says which line each <c>OpLine</c> moves to.</summary>
internal sealed class SourceLines
{
    private readonly IdTable<SourceFile> _files = new(denseCount: 0);
    private SourceFile? _growing;
    private (uint File, uint Line) _shown;

    /// <summary>
    /// Takes each well-formed instruction in turn, and returns the line of source to show above it, if any.
    /// </summary>
    public string? Follow(ReadOnlySpan<uint> words)
    {
        switch ((Op)words[0])
        {
            case Op.Source when words.Length > 4:
                _files[words[3]] = _growing = new SourceFile();
                _growing.Append(words[4..]);
                break;
            case Op.SourceContinued:
                _growing?.Append(words[1..]);
                break;
            case Op.Source or Op.Function:
                (_growing, _shown) = (null, default);
                break;
            case Op.Line when (words[1], words[2]) != _shown:
                (_growing, _shown) = (null, (words[1], words[2]));
                return _files[words[1]]?.Show(words[2]);
        }

        return null;
    }

    private sealed class SourceFile
    {
        private readonly TextBuffer _text = new(capacity: 0);
        private List<int>? _lineStarts;

        public void Append(ReadOnlySpan<uint> literal) => _text.Append(LiteralString.UnpackBytes(literal));

        public string? Show(uint line)
        {
            var starts = _lineStarts ??= FindLineStarts(_text.Written.Span);
            if (line == 0 || line >= starts.Count)
            {
                return null;
            }

            var text = _text.Written.Span[starts[(int)line - 1]..(starts[(int)line] - 1)];
            return $"{line}: {Printable.Excerpt(text is [.. var bare, (byte)'\r'] ? bare : text).Trim()}".TrimEnd();
        }

        private static List<int> FindLineStarts(ReadOnlySpan<byte> text)
        {
            // After a #line directive the numbers no longer count this text's lines, and no line is better than a wrong
            // one.
            if (text.StartsWith("#line "u8) || text.IndexOf("\n#line "u8) >= 0)
            {
                return [];
            }

            List<int> starts = [0];
            while (text[starts[^1]..].IndexOf((byte)'\n') is var length and >= 0)
            {
                starts.Add(starts[^1] + length + 1);
            }

            starts.Add(text.Length + 1);
            return starts;
        }
    }
}
