using System.Numerics;

namespace MiniGlsl.Tests.Proof;

/// <summary>
/// Checks the drawing itself, with glslang's modules, so that a failure elsewhere points at our code.
/// </summary>
public class LavapipeTests
{
    private static readonly Probe[] Probes = Probe.FillWindow(new Random(1));

    [Fact]
    public void Each_fragment_gets_exactly_its_own_attributes_and_uniforms()
    {
        string[] names = [.. Probes[0].Values.Keys];
        var arms = names.Select((name, index) => $"if (pixel > {index * 5}.0) gl_FragColor = {name};");

        var pixels = Draw(
            $"{{ float pixel = (gl_FragCoord[1] - 0.5) * 8.0 + gl_FragCoord[0]; {string.Concat(arms)} }}"
        );

        pixels
            .Select(pixel => pixel.Color)
            .ShouldBe(Probes.Select((probe, index) => probe[names[Math.Min(index / 5, names.Length - 1)]]));
        pixels.Select(pixel => pixel.Depth).ShouldBe(Probes.Select(probe => probe["gl_FragCoord"].Z));
    }

    [Fact]
    public void The_twin_writes_depth_and_leaves_zero_where_nothing_is_assigned()
    {
        var pixels = Draw(
            "{ gl_FragColor[1] = -7.5; /* gl_FragColor[2] = 1.0; */ if (env1[0] > 0.0) gl_FragDepth = true; }"
        );

        pixels.ShouldBe(
            Probes.Select(probe => new DrawnPixel(new Vector4(0, -7.5f, 0, 0), probe["env1"].X > 0 ? 1 : 0))
        );
    }

    private static DrawnPixel[] Draw(string shader) => Lavapipe.Draw(Khronos.CompileGlsl(GlslTwin.Of(shader)), Probes);
}
