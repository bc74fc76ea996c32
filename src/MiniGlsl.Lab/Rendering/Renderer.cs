using System.Numerics;
using MiniGlsl.Lab.Interface;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Rendering;

/// <summary>A picture, with how many of its pixels are undefined and why the first one is.</summary>
internal sealed record Drawing(Picture Picture, int UndefinedPixels, string? FirstUndefined);

/// <summary>
/// Draws a scene with a shader, a band of pixels at a time on each core. As in a window, alpha does not show.
/// </summary>
internal sealed class Renderer
{
    public const int LongestSide = 8192;

    /// <summary>Few enough that a band's arrays stay in the cache.</summary>
    private const int BandPixels = 4096;

    private readonly BoundShader _shader;
    private readonly ShaderVariable _color;
    private readonly Scene _scene;
    private readonly IReadOnlyList<Setting> _settings;
    private readonly Picture _picture;

    private Renderer(BoundShader shader, Scene scene, Picture picture, IReadOnlyList<Setting> settings)
    {
        (_shader, _scene, _picture, _settings) = (shader, scene, picture, settings);
        _color = shader.FindOutput(CourseVariable.FragColor)?.Variable
            ?? throw new SpirvException(
                "there is nothing to draw: the module writes no gl_FragColor, nor any floats to output 0"
            );
    }

    private static ReadOnlySpan<float> Background => [0.08f, 0.09f, 0.11f];

    private static ReadOnlySpan<float> Magenta => [1, 0, 1];

    /// <exception cref="LabException">A setting is wrong.</exception>
    /// <exception cref="SpirvException">The module writes no color, or takes too many steps.</exception>
    public static Drawing Draw(BoundShader shader, Scene scene, int width, int height, IReadOnlyList<Setting> settings)
    {
        var renderer = new Renderer(shader, scene, new Picture(width, height), settings);
        var flaws = new (int Count, string? First)[((width * height) + BandPixels - 1) / BandPixels];
        Cores.Share(flaws.Length, shader.Interpreter.MostThreads, () =>
            band => flaws[band] = renderer.DrawBand(band * BandPixels)
        );
        return new Drawing(
            renderer._picture,
            flaws.Sum(flaw => flaw.Count),
            Array.Find(flaws, flaw => flaw.Count > 0).First
        );
    }

    private (int Count, string? First) DrawBand(int firstPixel)
    {
        var coverage = new float[Math.Min(BandPixels, (_picture.Width * _picture.Height) - firstPixel)];
        var results = _shader.Interpreter.Run(Rasterize(firstPixel, coverage), mostThreads: 1);
        var channels = Enumerable
            .Range(0, Picture.Channels)
            .Select(channel =>
                channel < _color.Components ? results.BitsOf(_color, channel) : new uint[coverage.Length]
            )
            .ToArray();

        (int Count, string? First) undefined = default;
        for (var index = 0; index < coverage.Length; index++)
        {
            var isUndefined = coverage[index] > 0 && !results.IsDefined(index);
            if (isUndefined && undefined.Count++ == 0)
            {
                var place = FragCoordOf(CenterOf(firstPixel + index));
                undefined.First =
                    $"at ({Numbers.Format(place.X)}, {Numbers.Format(place.Y)}), {results.ExplainUndefined(index)}";
            }

            var share = results.IsDiscarded(index) && !isUndefined ? 0 : coverage[index];
            for (var channel = 0; channel < Picture.Channels; channel++)
            {
                var value = isUndefined ? Magenta[channel] : BitConverter.UInt32BitsToSingle(channels[channel][index]);
                _picture.Bytes[((firstPixel + index) * Picture.Channels) + channel] = Blend(
                    value,
                    Background[channel],
                    share
                );
            }
        }

        return undefined;
    }

    /// <summary>A NaN shows as 0.</summary>
    private static byte Blend(float value, float background, float share)
    {
        var clamped =
            value > 1 ? 1
            : value > 0 ? value
            : 0;
        return (byte)((((clamped * share) + (background * (1 - share))) * byte.MaxValue) + 0.5f);
    }

    /// <summary>The fragments of a band. It also fills in how much of each pixel the scene covers.</summary>
    private Fragments Rasterize(int firstPixel, float[] coverage)
    {
        var count = coverage.Length;
        float[] x = new float[count],
            y = new float[count],
            s = new float[count],
            t = new float[count],
            p = new float[count];
        for (var index = 0; index < count; index++)
        {
            var center = CenterOf(firstPixel + index);
            (var texCoord, coverage[index]) = Surface.At(_scene, center, new Vector2(_picture.Width, _picture.Height));
            (x[index], y[index]) = (center.X, FragCoordOf(center).Y);
            (s[index], t[index], p[index]) = (texCoord.X, texCoord.Y, texCoord.Z);
        }

        var fragments = _shader.CreateFragments(count);
        _shader.Feed(fragments, CourseVariable.FragCoord, 0, x);
        _shader.Feed(fragments, CourseVariable.FragCoord, 1, y);
        _shader.Feed(fragments, CourseVariable.TexCoord, 0, s);
        _shader.Feed(fragments, CourseVariable.TexCoord, 1, t);
        _shader.Feed(fragments, CourseVariable.TexCoord, 2, p);
        foreach (var setting in _settings)
        {
            setting.ApplyTo(_shader, fragments);
        }

        return fragments;
    }

    /// <summary>Counted from the lower left corner.</summary>
    private Vector2 CenterOf(int pixel)
    {
        var (row, column) = Math.DivRem(pixel, _picture.Width);
        return new Vector2(column + 0.5f, _picture.Height - row - 0.5f);
    }

    private Vector2 FragCoordOf(Vector2 center) =>
        _shader.Interpreter.HasUpperLeftOrigin ? center with { Y = _picture.Height - center.Y } : center;
}
