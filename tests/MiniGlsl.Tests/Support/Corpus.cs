using System.Collections.Concurrent;
using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Tests.Support;

/// <summary>
/// The modules that <c>scripts/build-corpus</c> compiled from piglit's shaders.
/// Mark a test that uses them with <c>[Trait("Suite", "Corpus")]</c>.
/// </summary>
internal static class Corpus
{
    private const int FewestModules = 1000;
    private const int MostFailuresShown = 20;
    private const int LongestFailureShown = 2000;

    private static readonly string[] Stages = ["vert", "tesc", "tese", "geom", "frag", "comp"];

    /// <summary>
    /// The path of every module, in order. A corpus that is too small or lacks a stage fails the test.
    /// </summary>
    public static string[] Paths()
    {
        var folder = Path.Combine(CacheFolder(), "miniglsl", "corpus");
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.spv") : [];
        paths.Length.ShouldBeGreaterThanOrEqualTo(FewestModules, $"{folder} is incomplete: run scripts/build-corpus");
        Stages
            .Where(stage => !paths.Any(path => path.EndsWith($".{stage}.spv", StringComparison.Ordinal)))
            .ShouldBeEmpty($"{folder} lacks a stage");
        return [.. paths.Order(StringComparer.Ordinal)];
    }

    /// <summary>
    /// Runs a check on the path and the words of every module, in parallel, and reports all failures together.
    /// </summary>
    public static void CheckEach(Action<string, uint[]> check)
    {
        var paths = Paths();
        var failures = new ConcurrentBag<string>();
        Parallel.ForEach(paths, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, path =>
        {
            try
            {
                check(path, SpirvBinary.ToWords(File.ReadAllBytes(path)));
            }
            catch (Exception failure)
            {
                var text = failure.ToString();
                failures.Add($"{path}\n{text[..Math.Min(text.Length, LongestFailureShown)]}");
            }
        });

        if (!failures.IsEmpty)
        {
            var shown = failures.Order(StringComparer.Ordinal).Take(MostFailuresShown);
            Assert.Fail($"{failures.Count} of {paths.Length} modules failed:\n\n{string.Join("\n\n", shown)}");
        }
    }

    private static string CacheFolder() =>
        Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } folder
            ? folder
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
}
