using System.Diagnostics;
using System.Globalization;
using CsCheck;

namespace MiniGlsl.Tests.Support;

/// <summary>
/// Runs properties. In <c>make test</c> each gets a fixed number of cases from a fixed seed; <c>make fuzz</c> sets
/// <c>MINIGLSL_FUZZ_SECONDS</c>, and each then runs that long from a fresh seed.
/// Mark such a test with <c>[Trait("Suite", "Fuzz")]</c>.
/// </summary>
internal static class Fuzzing
{
    private const ulong FixedSeed = 467;

    public static void Check<T>(Gen<T> generator, int cases, Action<T> property, Func<T, string> print = null)
    {
        var seconds = Setting("MINIGLSL_FUZZ_SECONDS");
        var seed = Setting("MINIGLSL_FUZZ_SEED") ?? (seconds is null ? FixedSeed : (ulong)Random.Shared.NextInt64());
        var random = new PCG(1, seed);
        var clock = Stopwatch.StartNew();
        for (var index = 0; seconds is null ? index < cases : clock.Elapsed.TotalSeconds < seconds; index++)
        {
            // Starting from this seed makes this case the first.
            var caseSeed = random.Seed;
            var sample = generator.Generate(random, null, out _);
            try
            {
                property(sample);
            }
            catch (Exception failure)
            {
                Assert.Fail($"MINIGLSL_FUZZ_SEED={caseSeed} fails:\n{print?.Invoke(sample) ?? $"{sample}"}\n{failure}");
            }
        }
    }

    private static ulong? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? ulong.Parse(text, CultureInfo.InvariantCulture)
            : null;
}
