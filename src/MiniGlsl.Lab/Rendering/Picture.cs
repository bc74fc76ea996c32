using StbImageWriteSharp;

namespace MiniGlsl.Lab.Rendering;

/// <summary>Opaque pixels of three bytes each, top row first.</summary>
internal sealed class Picture(int width, int height)
{
    public const int Channels = 3;

    public int Width => width;

    public int Height => height;

    public byte[] Bytes { get; } = new byte[width * height * Channels];

    /// <summary>Pictures of one height, from left to right.</summary>
    public static Picture SideBySide(params Picture[] pictures)
    {
        var joined = new Picture(pictures.Sum(picture => picture.Width), pictures[0].Height);
        var rest = joined.Bytes.AsSpan();
        for (var row = 0; row < joined.Height; row++)
        {
            foreach (var picture in pictures)
            {
                var length = picture.Width * Channels;
                picture.Bytes.AsSpan(row * length, length).CopyTo(rest);
                rest = rest[length..];
            }
        }

        return joined;
    }

    public byte[] ToPng()
    {
        using var png = new MemoryStream();
        new ImageWriter().WritePng(Bytes, width, height, ColorComponents.RedGreenBlue, png);
        return png.ToArray();
    }
}
