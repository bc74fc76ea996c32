using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace MiniGlsl.Compiler.Text;

/// <summary>Turns the bytes of a text file into characters, however an editor saved it.</summary>
internal static class SourceDecoder
{
    /// <summary>Windows-1252 from 0x80 to 0x9F. Elsewhere its bytes are their own code points.</summary>
    private const string Windows1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

    public static string Decode(ReadOnlySpan<byte> bytes) =>
        TrimMarks(
            bytes switch
            {
                [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
                [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true).GetString(bytes),
                _ when bytes is [0xFF, 0xFE, ..] || LooksLikeUtf16(bytes, highByte: 1) => Encoding.Unicode.GetString(
                    WholeUnits(bytes)
                ),
                _ when bytes is [0xFE, 0xFF, ..] || LooksLikeUtf16(bytes, highByte: 0) =>
                    Encoding.BigEndianUnicode.GetString(WholeUnits(bytes)),
                _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeLegacy(bytes),
            }
        );

    /// <summary>Drops a byte-order mark, and the Ctrl-Z with which DOS ended a file.</summary>
    public static string TrimMarks(string text)
    {
        var trimmed = text.AsSpan().TrimStart('\uFEFF');
        if (trimmed.TrimEnd() is [.., '\x1A'] marked)
        {
            trimmed = marked.TrimEnd('\x1A');
        }

        return trimmed.Length == text.Length ? text : trimmed.ToString();
    }

    /// <summary>A tool that knows nothing of UTF-16 may have appended a one-byte line end or Ctrl-Z.</summary>
    private static ReadOnlySpan<byte> WholeUnits(ReadOnlySpan<byte> bytes) =>
        bytes.Length % 2 == 1 && bytes[^1] is 0x1A or (byte)'\n' ? bytes[..^1] : bytes;

    /// <summary>
    /// Code starts with ASCII. So in UTF-16 the first high byte is zero, more high bytes than low ones are,
    /// and no whole unit is.
    /// </summary>
    private static bool LooksLikeUtf16(ReadOnlySpan<byte> bytes, int highByte)
    {
        var units = Math.Min(bytes.Length / 2, 4096);
        if (units == 0 || bytes[highByte] != 0 || bytes[1 - highByte] == 0)
        {
            return false;
        }

        var (zeroHigh, zeroLow) = (0, 0);
        for (var unit = 0; unit < units; unit++)
        {
            var (high, low) = (bytes[(2 * unit) + highByte], bytes[(2 * unit) + 1 - highByte]);
            if (high == 0 && low == 0)
            {
                return false;
            }

            zeroHigh += high == 0 ? 1 : 0;
            zeroLow += low == 0 ? 1 : 0;
        }

        return zeroHigh > zeroLow;
    }

    /// <summary>
    /// Reads what is not UTF-8 as Windows-1252. For another code page that garbles a comment, but does no harm:
    /// all of them agree on the ASCII that code is written in.
    /// </summary>
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(
                bytes,
                text.AsSpan(length),
                out var read,
                out var written,
                replaceInvalidSequences: false
            );
            length += written;
            if (status == OperationStatus.Done)
            {
                return new string(text, 0, length);
            }

            text[length++] = bytes[read] < 0xA0 ? Windows1252[bytes[read] - 0x80] : (char)bytes[read];
            bytes = bytes[(read + 1)..];
        }
    }
}
