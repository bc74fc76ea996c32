using MiniGlsl.Lab.Interface;
using MiniGlsl.Lab.Rendering;

namespace MiniGlsl.Lab.Grading;

/// <summary>Draws the reference, a submission and their difference side by side.</summary>
internal static class FailurePicture
{
    /// <summary>Makes a slight difference visible.</summary>
    private const int Gain = 8;

    /// <summary>
    /// It keeps the defaults if they show a difference, and else takes as little of the failing input as it needs.
    /// </summary>
    public static Picture Draw(BoundShader reference, BoundShader submission, Setting[] failingInput)
    {
        // What is not the course's may be known to only one of the two.
        var shared = Array.FindAll(failingInput, setting =>
            setting.Name != CourseVariable.FragCoord
            && CourseVariable.Inputs.Any(variable => variable.Name == setting.Name)
        );
        var isLit = reference.UsedInputs.Any(input => input.Key.StartsWith("gl_Light", StringComparison.Ordinal));
        (Scene Scene, Setting[] Settings)[] views =
        [
            (isLit ? Scene.Sphere : Scene.Plane, []),
            (Scene.Plane, Array.FindAll(shared, setting => setting.Name != CourseVariable.TexCoord)),
            (Scene.Plane, shared),
        ];

        Picture? first = null;
        foreach (var (scene, settings) in views)
        {
            var (expected, actual) = (Draw(reference, scene, settings), Draw(submission, scene, settings));
            var picture = Picture.SideBySide(expected, actual, Difference(expected, actual));
            if (!expected.Bytes.AsSpan().SequenceEqual(actual.Bytes))
            {
                return picture;
            }

            first ??= picture;
        }

        return first!;
    }

    private static Picture Draw(BoundShader shader, Scene scene, Setting[] settings) =>
        shader.FindOutput(CourseVariable.FragColor) is null
            ? new Picture(CourseVariable.WindowWidth, CourseVariable.WindowHeight)
            : Renderer.Draw(shader, scene, CourseVariable.WindowWidth, CourseVariable.WindowHeight, settings).Picture;

    private static Picture Difference(Picture expected, Picture actual)
    {
        var difference = new Picture(expected.Width, expected.Height);
        for (var index = 0; index < difference.Bytes.Length; index++)
        {
            difference.Bytes[index] = (byte)
                Math.Min(byte.MaxValue, Gain * Math.Abs(expected.Bytes[index] - actual.Bytes[index]));
        }

        return difference;
    }
}
