using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Spirv.Text;

/// <summary>Turns the tokens of numbers and strings into words.</summary>
internal sealed class LiteralEncoder(AssemblyScanner scanner, List<uint> words)
{
    private readonly TextBuffer _unescaped = new(capacity: 256);

    public void AddNumber(Token token, NumberType type)
    {
        var bits = Parse(token, scanner[token], type);
        words.Add((uint)bits);
        if (type.Width > 32)
        {
            words.Add((uint)(bits >> 32));
        }
    }

    /// <summary>Adds a number among raw words, where its spelling alone decides its type.</summary>
    public void AddUntypedNumber(Token token)
    {
        var text = scanner[token];
        var kind =
            text.Contains((byte)'.') ? NumberKind.Float
            : text[0] == '-' ? NumberKind.Signed
            : NumberKind.Unsigned;
        AddNumber(token, new NumberType(kind, 32));
    }

    /// <summary>Adds a token such as <c>!0x00020011</c>.</summary>
    public void AddRawWord(Token token) => words.Add((uint)Parse(token, scanner[token][1..], NumberType.Word));

    public void AddString(Token token)
    {
        var text = scanner[token];
        var lineEnd = text.Contains((byte)'\r') ? scanner.LineEndNear(token) : "\n"u8;
        var isClosed = false;
        _unescaped.Length = 0;
        for (var index = 1; index < text.Length; index++)
        {
            if (text[index] == '"' && index == text.Length - 1)
            {
                isClosed = true;
            }
            else
            {
                index += text[index] == '\\' && index < text.Length - 1 ? 1 : 0;

                // A file that was saved with other line ends still spells the same string.
                var endsLine = text[index] == '\r' && text[index..].StartsWith(lineEnd);
                _unescaped.Append(endsLine ? '\n' : (char)text[index]);
                index += endsLine ? lineEnd.Length - 1 : 0;
            }
        }

        RequireSound(token, isClosed);
        words.AddRange(LiteralString.Pack(_unescaped.Written.Span));
    }

    private static string Describe(NumberType type) =>
        type.Kind switch
        {
            NumberKind.Float => $"a {type.Width}-bit float",
            NumberKind.Signed => $"a signed {type.Width}-bit integer",
            _ => $"an unsigned {type.Width}-bit integer",
        };

    private void RequireSound(Token token, bool isClosed)
    {
        if (!isClosed)
        {
            var firstLine = token with { End = token.Start + AssemblyScanner.LineLength(scanner[token]) };
            throw scanner.Error(AssemblyError.BadString, firstLine, "this string does not end with a closing quote");
        }

        if (scanner[token].Contains((byte)0))
        {
            throw scanner.Error(AssemblyError.BadString, token, "a string cannot hold a zero byte");
        }
    }

    private ulong Parse(Token token, ReadOnlySpan<byte> text, NumberType type)
    {
        var status = NumberParser.Parse(text, type, out var bits);
        if (status == NumberStatus.Parsed)
        {
            return bits;
        }

        var (found, wanted) = (scanner.Quote(token), Describe(type));
        throw status == NumberStatus.OutOfRange
            ? scanner.Error(AssemblyError.BadNumber, token, $"{found} does not fit in {wanted}")
            : scanner.Error(
                AssemblyError.BadNumber,
                token,
                $"expected {wanted}, found {found}",
                Advice.ForNumber(text, type)
            );
    }
}
