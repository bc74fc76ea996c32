using System.Diagnostics;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Passes;

namespace MiniGlsl.Tests.Spirv.Passes;

public class OptimizerPageTests
{
    private readonly DocPage _page = new("optimizer.md");
    private readonly string _text = File.ReadAllText(Repository.PathOf("docs/optimizer.md"));

    public static TheoryData<int> PassNumbers => [.. Enumerable.Range(0, Optimizer.Passes.Count)];

    [Theory]
    [MemberData(nameof(PassNumbers))]
    public void Each_pass_turns_its_before_into_its_after(int number)
    {
        var (pass, blocks) = (Optimizer.Passes[number], _page.Blocks("spvasm"));
        var (before, after) = (blocks[2 * number], blocks[(2 * number) + 1]);

        _text.Split("\n### ")[number + 1].ShouldStartWith(pass.Name);
        Snippet.Of(before).Proven(pass).Code().ShouldBe(Snippet.Of(after).Code());
    }

    [Fact]
    public void The_table_has_a_row_for_each_file_of_rules()
    {
        var files = Directory.GetFiles(Repository.PathOf("src/MiniGlsl.Spirv/Passes/Combining/Rules"));

        Assert.All(files, file => _text.ShouldContain($"\n| {Path.GetFileName(file).Replace("Rules.cs", "")} |"));
    }

    [Fact]
    public void The_commands_run()
    {
        using var scratch = new Scratch();
        scratch.Write("shaders/phong.frag", File.ReadAllText(Repository.PathOf("shaders/phong.frag")));
        var start = new ProcessStartInfo("sh", ["-ec", _page.Blocks("sh").Single()])
        {
            WorkingDirectory = scratch.Folder,
        };
        start.Environment["PATH"] = $"{Repository.PathOf("bin")}:{start.Environment["PATH"]}";

        Tool.Run(start, []).ShouldSucceed().Error.ShouldContain("; After instcombine:");
    }

    [Fact]
    public void The_library_example_runs()
    {
        var module = Snippet.Of("%x = OpLoad %float %in \n %y = OpFMul %float %x %f1 \n OpStore %out %y");
        var log = new List<string>();

        Optimizer.Run(module);
        Pass[] passes = [new Mem2RegPass(), new CsePass()];
        Optimizer.Run(module, passes, (pass, changed) => log.Add($"{pass.Name}: {changed}"));

        module.Count(Op.FMul).ShouldBe(0);
        log.ShouldBe(["mem2reg: False", "cse: False"]);
        _page.ShouldBeCompiledIn("Spirv/Passes/OptimizerPageTests.cs");
    }
}
