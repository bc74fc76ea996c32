using CsCheck;
using MiniGlsl.Tests.Support.Programs;

namespace MiniGlsl.Tests.Support;

/// <summary>Narrows what a random program may contain.</summary>
[Flags]
internal enum ProgramLimits
{
    None = 0,

    /// <summary>No <c>while</c>.</summary>
    LoopFree = 1,

    /// <summary>Only what GLSL reads the same way, through <see cref="GlslTwin"/>.</summary>
    SameInGlsl = 2,

    /// <summary>Only what <c>--classic</c> accepts, with its meaning of <c>lit</c>.</summary>
    Classic = 4,

    /// <summary>No <c>int</c> or <c>ivec</c>.</summary>
    IntegerFree = 8,

    /// <summary>
    /// Short, with few inputs, repeated terms and <see cref="Idioms"/>, which set off an optimiser's rules.
    /// </summary>
    Repetitive = 16,
}

/// <summary>
/// A well-typed shader, some fragments to try it on, and what the language says that each of them gives.
/// </summary>
internal sealed class RandomProgram
{
    private readonly int _seed;
    private readonly ProgramLimits _limits;

    public RandomProgram(int seed, ProgramLimits limits, Block tree, Probe[] probes, bool shortCircuits = false)
    {
        (_seed, _limits, Tree, Probes) = (seed, limits, tree, probes);
        var oracle = new Oracle(tree, IsClassic, shortCircuits);
        Predictions = Array.ConvertAll(probes, oracle.Predict);
        BranchesWidely = oracle.HasBranchedWidely;
    }

    public Block Tree { get; }

    public string Source => SourcePrinter.Print(Tree);

    public string Origin => $"RandomPrograms.FromSeed({_seed}, {_limits})";

    public bool IsClassic => _limits.HasFlag(ProgramLimits.Classic);

    public Probe[] Probes { get; }

    /// <summary>One for each probe.</summary>
    public Prediction[] Predictions { get; }

    /// <summary>Whether the probes take at least half of the conditions that they meet both ways.</summary>
    public bool BranchesWidely { get; }

    /// <summary>Another tree, for the same probes.</summary>
    public RandomProgram With(Block tree) => new(_seed, _limits, tree, Probes);

    /// <summary>
    /// With GLSL's predictions: it branches on the left side of an and or an or, so that side must be defined.
    /// </summary>
    public RandomProgram AsGlslReadsIt() => new(_seed, _limits, Tree, Probes, shortCircuits: true);

    public override string ToString() => $"// From {Origin}\n{Source}";
}

/// <summary>Seeded random MiniGLSL. Nothing here uses the compiler, so the two cannot share a mistake.</summary>
internal static class RandomPrograms
{
    /// <summary>Above this, the tolerance for one large term would hide a mistake in a small one.</summary>
    private const double LargestTellingResult = 100;

    public static Gen<RandomProgram> Any(ProgramLimits limits = ProgramLimits.None) =>
        Gen.Int.Uniform.Select(seed => FromSeed(seed, limits));

    /// <summary>
    /// Checks a property through <see cref="Fuzzing"/>, and reports a failure on the smallest program found.
    /// </summary>
    public static void Check(ProgramLimits limits, int cases, Action<RandomProgram> property) =>
        Fuzzing.Check(
            Any(limits),
            cases,
            print: program => program.Origin,
            property: program =>
            {
                if (Record.Exception(() => property(program)) is { } failure)
                {
                    // The first line names the kind of fault, which a cut must keep.
                    static string KindOf(Exception failure) => failure?.Message.Split('\n')[0];
                    Exception Try(RandomProgram smaller) => Record.Exception(() => property(smaller));
                    var reduced = Reducer.Reduce(program, smaller => KindOf(Try(smaller)) == KindOf(failure));
                    Assert.Fail($"reduced to\n{reduced.Source}\n{Try(reduced) ?? failure}");
                }
            }
        );

    /// <summary>
    /// The program for a seed. Those that would prove little are passed over: at least half of its probes have a
    /// certain result of modest size, and they take at least half of its conditions both ways.
    /// </summary>
    public static RandomProgram FromSeed(int seed, ProgramLimits limits = ProgramLimits.None)
    {
        var random = new Random(seed);
        var probes = Probe.FillWindow(random);
        while (true)
        {
            var program = new RandomProgram(
                seed,
                limits,
                new StatementGenerator(new Dice(random), limits).Program(),
                probes
            );
            if (program.BranchesWidely && program.Predictions.Count(IsTelling) * 2 >= probes.Length)
            {
                return program;
            }
        }
    }

    private static bool IsTelling(Prediction prediction) =>
        prediction.IsCertain && prediction.Color.All(component => Math.Abs(component.Middle) < LargestTellingResult);
}
