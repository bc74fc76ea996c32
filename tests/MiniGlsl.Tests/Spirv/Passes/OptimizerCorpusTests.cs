using MiniGlsl.Lab.Comparison;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Passes;
using Xunit.Abstractions;

namespace MiniGlsl.Tests.Spirv.Passes;

[Trait("Suite", "Corpus")]
public class OptimizerCorpusTests(ITestOutputHelper output)
{
    /// <summary>
    /// What <c>spirv-opt</c> calls the work of our seven passes. Twice, since our pipeline repeats too.
    /// </summary>
    private static readonly string[] MatchingPasses =
    [
        "--eliminate-dead-functions",
        "--convert-local-access-chains",
        "--ssa-rewrite",
        "--ccp",
        "--simplify-instructions",
        "--eliminate-dead-branches",
        "--merge-blocks",
        "--redundancy-elimination",
        "--vector-dce",
        "--eliminate-dead-code-aggressive",
    ];

    [Fact]
    public void A_valid_module_is_valid_after_each_pass_alone_and_after_the_pipeline() =>
        Corpus.CheckEach(
            (_, words) =>
            {
                if (Khronos.Validate(words).ExitCode != 0)
                {
                    return;
                }

                foreach (var pass in Optimizer.Passes)
                {
                    var (module, changed) = (Module.Read(words), false);
                    Optimizer.Run(module, [pass], (_, didChange) => changed = didChange);
                    (changed ? Khronos.Validate(module.ToWords()).Error : "").ShouldBeEmpty(pass.Name);
                }

                Khronos.Validate(Optimized(words)).Error.ShouldBeEmpty("the pipeline");
            }
        );

    [Fact]
    public void The_total_is_within_a_tenth_of_the_matching_passes_of_spirv_opt()
    {
        var (before, ours, theirs) = (0, 0, 0);
        Corpus.CheckEach(
            (_, words) =>
            {
                if (Khronos.Validate(words).ExitCode == 0)
                {
                    Interlocked.Add(ref before, Module.Read(words).Instructions().Count());
                    Interlocked.Add(ref ours, Module.Read(Optimized(words)).Instructions().Count());
                    var matched = Khronos.Optimize(words, [.. MatchingPasses, .. MatchingPasses]);
                    Interlocked.Add(ref theirs, Module.Read(matched).Instructions().Count());
                }
            }
        );

        output.WriteLine(
            $"instructions: {before} before, {ours} ours, {theirs} spirv-opt, ratio {(double)ours / theirs:F3}"
        );
        ((double)ours / theirs).ShouldBeLessThan(1.1);
    }

    [Fact]
    public void A_fragment_module_that_the_interpreter_can_run_keeps_its_results()
    {
        var compared = 0;
        Corpus.CheckEach(
            (path, words) =>
            {
                if (path.EndsWith(".frag.spv", StringComparison.Ordinal) && TrialOf(words) is { Count: > 0 } trial)
                {
                    trial.Compare(Module.Read(Optimized(words))).ShouldBeNull();
                    Interlocked.Increment(ref compared);
                }
            }
        );

        output.WriteLine($"{compared} modules compared");
        compared.ShouldBeGreaterThan(100);
    }

    private static Trial TrialOf(uint[] words)
    {
        try
        {
            return new Trial(Module.Read(words));
        }
        catch (SpirvException)
        {
            return null;
        }
    }

    private static uint[] Optimized(uint[] words)
    {
        var module = Module.Read(words);
        Optimizer.Run(module);
        return module.ToWords();
    }
}
