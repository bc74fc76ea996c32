using System.Numerics;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Tests.Support;

/// <summary>Runs modules in our interpreter, on the probes that <see cref="Lavapipe"/> draws.</summary>
internal static class Interpretation
{
    /// <summary>
    /// The results for each probe. An undefined component is NaN, and so are all after a branch on an undefined value.
    /// Other undefined behaviour fails the test, since no MiniGLSL program has any.
    /// </summary>
    public static DrawnPixel[] Run(uint[] words, Probe[] probes)
    {
        var interpreter = new Interpreter(Module.Read(words));
        var results = interpreter.Run(InputsFor(interpreter, probes));
        var color = interpreter.Outputs.Single(output => output.Location == 0);
        var depth = interpreter.Outputs.SingleOrDefault(output => output.BuiltIn == BuiltIn.FragDepth);
        return
        [
            .. probes.Select(
                (probe, index) =>
                    IsLost(results.ExplainUndefined(index), probe)
                        ? new DrawnPixel(Vector4.NaN, float.NaN)
                        : new DrawnPixel(
                            new Vector4(Read(results, index, color)),
                            depth is null ? probe["gl_FragCoord"].Z : Read(results, index, depth)[0]
                        )
            ),
        ];
    }

    private static bool IsLost(string explanation, Probe probe)
    {
        var isLost = explanation?.StartsWith("undefined behavior", StringComparison.Ordinal) == true;
        if (isLost && !explanation.Contains("OpBranchConditional", StringComparison.Ordinal))
        {
            Assert.Fail($"The module has undefined behaviour.\n{explanation}\n{probe}");
        }

        return isLost;
    }

    private static Fragments InputsFor(Interpreter interpreter, Probe[] probes)
    {
        var fragments = new Fragments(probes.Length);
        foreach (var input in interpreter.Inputs)
        {
            var name = NameOf(input);
            foreach (var (index, probe) in probes.Index())
            {
                var value = probe[name];
                fragments.Set(index, input, value.X, value.Y, value.Z, value.W);
            }
        }

        return fragments;
    }

    /// <summary>Goes by place, as a driver does, so that a wrong location or offset shows.</summary>
    private static string NameOf(ShaderVariable input) =>
        input switch
        {
            { BuiltIn: BuiltIn.FragCoord } => "gl_FragCoord",
            { Storage: StorageClass.Input, Location: { } location } => Probe.Varyings[(int)location],
            { Storage: StorageClass.UniformConstant, Location: { } location } => Probe.Uniforms[(int)location - 2],
            { DescriptorSet: 0, Binding: 0, Offset: { } offset } => Probe.Uniforms[(int)offset / 16],
            _ => throw new ArgumentException($"{input} is no input of MiniGLSL."),
        };

    private static float[] Read(FragmentResults results, int fragment, ShaderVariable output) =>
        [
            .. results
                .Get(fragment, output)
                .Select(
                    (value, component) => results.IsUndefined(fragment, output, component) ? float.NaN : (float)value
                ),
        ];
}
