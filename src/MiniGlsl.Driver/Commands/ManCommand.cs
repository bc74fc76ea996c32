using System.CommandLine;
using MiniGlsl.Driver.Arguments;
using MiniGlsl.Driver.Manual;
using MiniGlsl.Driver.Terminal;

namespace MiniGlsl.Driver.Commands;

internal sealed class ManCommand() : ToolCommand("man", "Print the man page, in roff.")
{
    public override Example[] Examples => [new("miniglsl man | man -l -", "read it without installing it")];

    public override ExitCode Run(ParseResult arguments)
    {
        StandardStream.Output.Write(ManPage.Of(new CompileCommand(), CommandTable.Subcommands()));
        return ExitCode.Success;
    }
}
