using MiniGlsl.Lab.Interface;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Comparison;

/// <summary>An input on which a module does not give the reference's results.</summary>
/// <param name="Input">The values of the variables that either module reads.</param>
/// <param name="Expected">What the reference gives.</param>
/// <param name="Actual">What the module gives.</param>
/// <param name="Count">On how many inputs they differ.</param>
internal sealed record Disagreement(Setting[] Input, Outcome Expected, Outcome Actual, int Count)
{
    public override string ToString() =>
        $"""
            {Count} inputs differ, such as {string.Join(' ', Input.Select(setting => $"--set {setting}"))}
            expected {string.Join(", ", Expected.Lines())}
            actual   {string.Join(", ", Actual.Lines())} {Actual.Undefined}
            """;
}

/// <summary>
/// What it means for modules to agree: thousands of inputs on which the reference's results are certain, with those
/// results. The inputs depend on nothing but the reference, so every module meets the same ones. Threads may share a
/// trial.
/// </summary>
internal sealed class Trial
{
    private const int Seed = 467;

    /// <summary>A module may take this many steps, and this many more for each of the reference's.</summary>
    private const long FreeSteps = 200_000,
        StepsPerReferenceStep = 100;

    private readonly InputSpace _space;
    private readonly float[][] _inputs;
    private readonly FragmentResults _expected;

    /// <exception cref="SpirvException">The interpreter cannot run the reference.</exception>
    public Trial(Module reference, Tolerance? tolerance = null)
    {
        Reference = new BoundShader(reference);
        Tolerance = tolerance ?? Tolerance.Default;
        _space = new InputSpace(Reference);

        var random = new Random(Seed);
        var sampler = new InputSampler(_space, Reference.Interpreter.Routine, random);
        var (certainty, sampled) = Sift(sampler.CoverWindow());
        var search = new ArmSearch(Reference, _space, certainty, new Moves(_space.UsedCoordinates, sampler, random));
        _inputs = [.. sampled, .. search.Extend(sampled, random)];
        _expected = Reference.Interpreter.Run(_space.Load(Reference, _inputs));
        LeftOut = certainty.LeftOut;
        IsLenient = certainty.IsLenient;
    }

    public BoundShader Reference { get; }

    public Tolerance Tolerance { get; }

    /// <summary>How many inputs are compared. With none, every module agrees.</summary>
    public int Count => _inputs.Length;

    /// <summary>How many inputs were left out, because the reference is undefined there or hangs on rounding.</summary>
    public int LeftOut { get; }

    /// <summary>
    /// Whether quotients and powers that come out exact are taken as certain, for want of other inputs.
    /// </summary>
    public bool IsLenient { get; }

    /// <summary>The steps that the reference has or takes, whichever are more.</summary>
    public int Steps => Math.Max(_expected.MostStepsTaken, Reference.Interpreter.Routine.StepCount);

    /// <summary>
    /// Prepares a module to be compared, with limits that keep a runaway one from holding up the others.
    /// </summary>
    /// <exception cref="SpirvException">The interpreter cannot run the module.</exception>
    public BoundShader Bind(Module candidate) =>
        new(candidate, mostSteps: (int)Math.Min(FreeSteps + (StepsPerReferenceStep * Steps), ExecutionLimits.MaxSteps));

    /// <summary>Null when the module agrees with the reference.</summary>
    /// <exception cref="SpirvException">The interpreter cannot run the module.</exception>
    public Disagreement? Compare(Module candidate) => Compare(Bind(candidate));

    /// <inheritdoc cref="Compare(Module)"/>
    public Disagreement? Compare(BoundShader candidate)
    {
        var actual = candidate.Interpreter.Run(_space.Load(candidate, _inputs));
        var comparer = new ResultComparer(Reference, _expected, candidate, actual, Tolerance);
        var wrong = Enumerable.Range(0, Count).Where(input => !comparer.Agree(input, input)).ToList();
        if (wrong.Count == 0)
        {
            return null;
        }

        var shown = wrong.FirstOrDefault(comparer.DifferVisibly, wrong[0]);
        var settings = _space.Describe(_inputs[shown], Reference, candidate);
        return new Disagreement(
            settings,
            Outcome.Of(Reference, _expected, shown),
            Outcome.Of(candidate, actual, shown),
            wrong.Count
        );
    }

    /// <summary>
    /// For results from elsewhere, such as a driver: what the reference gives for each of the caller's inputs, to be
    /// compared by <see cref="Tolerance.Allows"/>, or null for an input that is to be left out.
    /// </summary>
    public static Outcome?[] Expect(Module reference, IReadOnlyList<IEnumerable<Setting>> inputs)
    {
        var shader = new BoundShader(reference);
        var space = new InputSpace(shader);
        float[][] rows = [.. inputs.Select(space.Create)];
        var results = shader.Interpreter.Run(space.Load(shader, rows));
        var certain = new Certainty(shader, space, Tolerance.Default).Keep(rows).ToHashSet();
        return [.. rows.Select((row, index) => certain.Contains(row) ? Outcome.Of(shader, results, index) : null)];
    }

    /// <summary>
    /// A shader that asks whether 3.0 ^ 2.0 is 9.0 would lose every input, and so is taken at its word.
    /// </summary>
    private (Certainty Certainty, float[][] Kept) Sift(List<float[]> inputs)
    {
        var strict = new Certainty(Reference, _space, Tolerance);
        var kept = strict.Keep(inputs);
        var lenient = new Certainty(Reference, _space, Tolerance, isLenient: true);
        return kept.Length < inputs.Count / 4 && lenient.Keep(inputs) is var more && more.Length > 4 * kept.Length
            ? (lenient, more)
            : (strict, kept);
    }
}
