using System.CommandLine;
using System.Text;
using MiniGlsl.Driver.Arguments;
using MiniGlsl.Driver.Files;
using MiniGlsl.Driver.Terminal;
using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Reflection;

namespace MiniGlsl.Driver.Commands;

internal sealed class ReflectCommand : ToolCommand
{
    private readonly Argument<string> _module = CommonOptions.Module();

    private readonly ValueOption _entry = new(
        "--entry",
        "NAME",
        "Report on this entry point, not on the first. Add the stage where names clash: main:frag."
    );

    private readonly Flag _active = new(
        "--active",
        "List only the resources and members that the entry point statically uses."
    );

    private readonly ChoiceOption<ReportFormat> _format = new(
        "--format",
        "FORMAT",
        "Write json, the default, with every field of spirv-cross --reflect; or a table for people.",
        ("json", ReportFormat.Json),
        ("table", ReportFormat.Table)
    );

    public ReflectCommand()
        : base("reflect", "List a module's entry points, resources, layouts and specialization constants.") =>
        Define(_module, _entry, _active, _format);

    private enum ReportFormat
    {
        Json,
        Table,
    }

    public override Example[] Examples =>
        [
            new("miniglsl reflect shaders/phong.frag --format table", "see what a shader expects of its host"),
            new("miniglsl reflect scene.spv --entry main --active", "list as JSON what one entry point uses"),
        ];

    public override ExitCode Run(ParseResult arguments)
    {
        var (entryName, activeOnly, format) = (
            _entry.TextIn(arguments),
            _active.IsIn(arguments),
            _format.ValueIn(arguments)
        );
        var input = ModuleInput.Read(arguments.GetRequiredValue(_module));
        var report = input.Blame(() =>
        {
            // Only the search for uses looks at the code.
            var reflection = new ModuleReflection(
                activeOnly ? input.ToModule() : ModuleReader.ReadDeclarations(input.ToWords())
            );
            var entry = entryName is null ? null : reflection.GetEntryPoint(entryName);
            return format == ReportFormat.Table
                ? Encoding.UTF8.GetBytes(reflection.ToTable(entry, activeOnly))
                : reflection.ToUtf8Json(entry, activeOnly);
        });

        StandardStream.Output.Write(report.Span);
        return ExitCode.Success;
    }
}
