using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace MiniGlsl.Lab;

/// <summary>Gives what a writer wrote as a string.</summary>
internal static class JsonText
{
    public static string Of(Action<Utf8JsonWriter> write, bool indented)
    {
        // The strict encoder is for HTML, and would escape every quote in a command. This one still escapes control
        // characters.
        var options = new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = indented,
            NewLine = "\n",
        };
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, options);
        write(json);
        json.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }
}
