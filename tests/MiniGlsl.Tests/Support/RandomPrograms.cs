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
}

/// <summary>A well-typed shader, some fragments to try it on, and what the language says that each of them gives.</summary>
internal sealed record RandomProgram(int Seed, ProgramLimits Limits, string Source, Probe[] Probes, Prediction[] Predictions)
{
    public bool IsClassic => Limits.HasFlag(ProgramLimits.Classic);

    public override string ToString() => $"// RandomPrograms.FromSeed({Seed}, {Limits})\n{Source}";
}

/// <summary>Seeded random MiniGLSL. Nothing here uses the compiler, so the two cannot share a mistake.</summary>
internal static class RandomPrograms
{
    /// <summary>Above this, the tolerance for one large term would hide a mistake in a small one.</summary>
    private const double LargestTellingResult = 100;

    public static Gen<RandomProgram> Any(ProgramLimits limits = ProgramLimits.None) =>
        Gen.Int.Uniform.Select(seed => FromSeed(seed, limits));

    /// <summary>
    /// The program for a seed. Those that would prove little are passed over: at least half of its probes have a certain result
    /// of modest size, and they take at least half of its conditions both ways.
    /// </summary>
    public static RandomProgram FromSeed(int seed, ProgramLimits limits = ProgramLimits.None)
    {
        var random = new Random(seed);
        var probes = Probe.FillWindow(random);
        while (true)
        {
            var tree = new StatementGenerator(new Dice(random), limits).Program();
            var oracle = new Oracle(tree, limits.HasFlag(ProgramLimits.Classic));
            var predictions = Array.ConvertAll(probes, oracle.Predict);
            if (oracle.HasBranchedWidely && predictions.Count(IsTelling) * 2 >= probes.Length)
            {
                return new RandomProgram(seed, limits, SourcePrinter.Print(tree), probes, predictions);
            }
        }
    }

    private static bool IsTelling(Prediction prediction) =>
        prediction.IsCertain && prediction.Color.All(component => Math.Abs(component.Middle) < LargestTellingResult);
}
