using System.Globalization;
using System.Numerics;

namespace MiniGlsl.Tests.Support;

/// <summary>One fragment to try a shader on: a value for each attribute and uniform.</summary>
internal sealed class Probe
{
    /// <summary>
    /// Probes lie on different pixels of a square window this wide, so that one picture holds them all.
    /// </summary>
    public const int WindowSize = 8;

    private readonly Dictionary<string, Vector4> _values = [];

    private Probe(Random random, int pixel)
    {
        // Round values make ties, zeros and whole exponents, which other values never hit.
        var isRound = pixel % 2 == 0;
        float Next() => isRound ? random.Next(-4, 5) / 2f : (random.NextSingle() * 3.5f) - 1.5f;
        foreach (var name in Varyings.Concat(Uniforms))
        {
            _values[name] = new Vector4(Next(), Next(), Next(), Next());
        }

        var (row, column) = Math.DivRem(pixel, WindowSize);
        _values["gl_FragCoord"] = new Vector4(column + 0.5f, row + 0.5f, random.Next(1, 8) / 8f, 1);
    }

    /// <summary>The attributes that have a location, in its order.</summary>
    public static IReadOnlyList<string> Varyings { get; } =
    ["gl_Color", "gl_TexCoord", "gl_Secondary", "gl_FogFragCoord"];

    /// <summary>The uniforms, in the order of their block.</summary>
    public static IReadOnlyList<string> Uniforms { get; } =
    ["env1", "env2", "env3", "gl_Light_Half", "gl_Light_Ambient", "gl_Material_Shininess"];

    public IReadOnlyDictionary<string, Vector4> Values => _values;

    public Vector4 this[string name] => _values[name];

    /// <summary>A probe for each pixel of the window, row by row.</summary>
    public static Probe[] FillWindow(Random random) =>
        [.. Enumerable.Range(0, WindowSize * WindowSize).Select(pixel => new Probe(random, pixel))];

    /// <summary>A probe on the first pixel, with a chosen <c>gl_Color</c>.</summary>
    public static Probe WithColor(Vector4 color) => new(new Random(0), pixel: 0) { _values = { ["gl_Color"] = color } };

    /// <summary>The options that give <c>miniglsl run</c> this fragment.</summary>
    public override string ToString() => string.Join(' ', _values.Select(pair => Option(pair.Key, pair.Value)));

    private static string Option(string name, Vector4 value) =>
        string.Create(CultureInfo.InvariantCulture, $"--set {name}={value.X},{value.Y},{value.Z},{value.W}");
}
