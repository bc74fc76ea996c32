using System.CommandLine;
using MiniGlsl.Compiler;
using MiniGlsl.Driver.Arguments;
using MiniGlsl.Driver.Files;
using MiniGlsl.Driver.Terminal;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Passes;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Driver.Commands;

internal sealed class OptCommand : ToolCommand
{
    private readonly Argument<string> _module = CommonOptions.Module();
    private readonly ValueOption _output = CommonOptions.Output("Write the module here: a binary if the name ends in .spv, else text.");
    private readonly ChoiceOption<ModuleFormat> _format = CommonOptions.Format();
    private readonly Flag _stats = new("--stats", "Print the size of the module after each pass, on standard error.");
    private readonly Flag _printAfterEach = new("--print-after-each", "Print the module after each pass, on standard error.");
    private readonly Flag _listPasses = new("--list-passes", "Describe the passes.");
    private readonly ValueOption _passes = new("--passes", "A,B,...", "Run these passes, once each and in order, and not the pipeline.")
    {
        Choices = [.. Optimizer.Passes.Select(pass => pass.Name)],
    };

    public OptCommand()
        : base("opt", "Make a module smaller, with the same results.")
    {
        _module.Arity = ArgumentArity.ZeroOrOne;
        Define(_module, _output, _format, _passes, _stats, _printAfterEach, _listPasses);
    }

    public override Example[] Examples =>
    [
        new("miniglsl opt phong.spv -O small.spv --stats", "optimise a module, and see what each pass saved"),
        new("miniglsl opt phong.spv --passes mem2reg,cse --print-after-each", "watch two passes at work"),
    ];

    public override ExitCode Run(ParseResult arguments)
    {
        if (_listPasses.IsIn(arguments))
        {
            StandardStream.Output.Write(string.Concat(Optimizer.Passes.Select(pass => $"{pass.Name,-16}{pass.Description}\n")));
            return ExitCode.Success;
        }

        var path = arguments.GetValue(_module) ?? throw new CommandException("opt needs a MODULE; see 'miniglsl opt --help'");
        var passes = _passes.AllIn(arguments).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Select(Find).ToList();
        var output = ModuleOutput.For(_output.TextIn(arguments) ?? InputFile.Standard, _format.ValueIn(arguments));
        var input = ModuleInput.Read(path);

        // A binary may be optimised in place. Text would lose its comments, and a shader its source.
        if (input.Form != ModuleForm.Binary)
        {
            OutputFile.RequireApart(output.Path, path);
        }

        var module = input.ToModule();
        if (Optimizer.FindOpaque(module) is { } opaque)
        {
            StandardStream.Error.Write(Warning(input, opaque));
        }

        var report = new PassReport(module, _stats.IsIn(arguments), _printAfterEach.IsIn(arguments));
        output.Write(input.Blame(() => Optimize(module, passes, report)));
        return ExitCode.Success;
    }

    private static Pass Find(string name) => Optimizer.Passes.FirstOrDefault(pass => pass.Name == name) ?? throw new CommandException(
        $"there is no pass '{name}'; the passes are {string.Join(", ", Optimizer.Passes.Select(pass => pass.Name))}");

    private static string Warning(ModuleInput input, Instruction opaque) => Printable.Line(
        $"miniglsl: warning: {input.Name} is left as it is, because this instruction has words that are not understood: {opaque}") + "\n";

    private static Module Optimize(Module module, List<Pass> passes, PassReport report)
    {
        if (passes.Count == 0)
        {
            Optimizer.Run(module, report.Add);
        }
        else
        {
            Optimizer.Run(module, passes, report.Add);
        }

        report.Finish();
        return module;
    }

    /// <summary>What <c>--stats</c> and <c>--print-after-each</c> print.</summary>
    private sealed class PassReport
    {
        private readonly Module _module;
        private readonly bool _printsModules;
        private readonly List<string>? _rows;

        public PassReport(Module module, bool printsSizes, bool printsModules)
        {
            (_module, _printsModules) = (module, printsModules);
            _rows = printsSizes ? [Row("after", "instructions", "in functions", "bytes"), Measure("(input)")] : null;
        }

        public void Add(Pass pass, bool changed)
        {
            _rows?.Add(Measure(pass.Name));
            if (_printsModules)
            {
                StandardStream.Error.Write(changed ? $"; After {pass.Name}:\n{_module.ToText()}\n" : $"; After {pass.Name}: no change\n");
            }
        }

        public void Finish() => StandardStream.Error.Write(string.Concat(_rows ?? []));

        private static string Row(string name, object all, object inFunctions, object bytes) =>
            $"{name,-16}{all,12}{inFunctions,14}{bytes,10}\n";

        private string Measure(string name) => Row(
            name, _module.Instructions().Count(), _module.Instructions().Count(next => !next.IsGlobal), _module.ToBytes().Length);
    }
}
