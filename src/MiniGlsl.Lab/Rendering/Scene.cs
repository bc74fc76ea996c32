using System.Numerics;

namespace MiniGlsl.Lab.Rendering;

/// <summary>
/// What a shader is drawn on. Up is up in every scene, whichever origin a module gives <c>gl_FragCoord</c>.
/// </summary>
internal enum Scene
{
    /// <summary>Fills the picture, with <c>gl_TexCoord</c> = (u, v, 0, 1).</summary>
    Plane,

    /// <summary>
    /// A ball in the middle, with its unit normal in <c>gl_TexCoord</c>. The viewer looks down the z axis.
    /// </summary>
    Sphere,
}

/// <summary>A scene at one pixel: its <c>gl_TexCoord</c>, and how much of the pixel it covers.</summary>
internal readonly record struct Surface(Vector3 TexCoord, float Coverage)
{
    private const float SphereShare = 0.9f;

    /// <summary>The surface at a point, which is in pixels from the lower left corner.</summary>
    public static Surface At(Scene scene, Vector2 point, Vector2 size)
    {
        if (scene == Scene.Plane)
        {
            return new Surface(new Vector3(point / size, 0), Coverage: 1);
        }

        var radius = SphereShare * Math.Min(size.X, size.Y) / 2;
        var offset = point - (size / 2);
        var distance = offset.Length();

        // A pixel that the outline cuts takes the normal at the outline, and blends with the background.
        var across = offset / Math.Max(radius, distance);
        var normal = new Vector3(across, MathF.Sqrt(Math.Max(0, 1 - across.LengthSquared())));
        return new Surface(normal, Math.Clamp(radius - distance + 0.5f, 0, 1));
    }
}
