using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MiniGlsl.Compiler;

namespace MiniGlsl.Benchmarks;

/// <summary>From source text to the bytes of a module, as a .NET program calls the library.</summary>
public class WarmCompilation
{
    private readonly string _source = Inputs.Phong;

    [Benchmark]
    public byte[] Phong() => ShaderCompiler.Compile(_source).Module!.ToBytes();

    internal static (double Seconds, long Bytes) Measure()
    {
        using var scratch = new Scratch();
        var config = ManualConfig
            .CreateEmpty()
            .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance))
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath(scratch.Folder);
        var report = BenchmarkRunner.Run<WarmCompilation>(config).Reports.Single();
        return (
            report.ResultStatistics!.Median / 1e9,
            report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value
        );
    }
}
