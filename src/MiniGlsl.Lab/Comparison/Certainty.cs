using MiniGlsl.Lab.Interface;

namespace MiniGlsl.Lab.Comparison;

/// <summary>Picks the inputs on which every correct module gives the reference's results.</summary>
internal sealed class Certainty(BoundShader reference, InputSpace space, Tolerance tolerance, bool isLenient = false)
{
    /// <summary>
    /// <see cref="Jitter"/> pushes some forty times as hard as rounding does, so real errors stay ten times too small
    /// to fail.
    /// </summary>
    private const double Leeway = 4;

    public bool IsLenient => isLenient;

    /// <summary>How many inputs have been left out so far.</summary>
    public int LeftOut { get; private set; }

    /// <summary>The inputs whose result is defined and does not hang on rounding.</summary>
    public float[][] Keep(IReadOnlyList<float[]> inputs)
    {
        var interpreter = reference.Interpreter;
        var plain = interpreter.Run(space.Load(reference, inputs));
        var shaken = interpreter.Run(space.Load(reference, inputs, Jitter.Copies), Environment.ProcessorCount, () =>
            new Jitter(new Rounding(interpreter.Routine.Registers, isLenient))
        );
        var comparer = new ResultComparer(
            reference,
            plain,
            reference,
            shaken,
            new Tolerance(Leeway * tolerance.Relative)
        );

        float[][] kept = [.. inputs.Where((_, input) => plain.IsDefined(input) && IsSteady(input))];
        LeftOut += inputs.Count - kept.Length;
        return kept;

        bool IsSteady(int input) =>
            Enumerable.Range(input * Jitter.Copies, Jitter.Copies).All(copy => comparer.Agree(input, copy));
    }
}
