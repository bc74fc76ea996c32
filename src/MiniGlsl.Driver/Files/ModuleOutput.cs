using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Driver.Files;

internal enum ModuleFormat
{
    Text,
    Binary,
}

/// <summary>A place to write a module, and the format that it takes there.</summary>
internal sealed record ModuleOutput(string Path, ModuleFormat Format)
{
    /// <summary>
    /// A name that ends in <c>.spv</c> gets a binary and any other gets text, unless a format is given.
    /// </summary>
    public static ModuleOutput For(string path, ModuleFormat? format)
    {
        format ??= path.EndsWith(".spv", StringComparison.OrdinalIgnoreCase) ? ModuleFormat.Binary : ModuleFormat.Text;
        return format == ModuleFormat.Binary && OutputFile.IsTerminal(path)
            ? throw new CommandException(
                "a binary module is not written to a terminal; name a file with -O, or use a pipe"
            )
            : new ModuleOutput(path, format.Value);
    }

    public ReadOnlyMemory<byte> Encode(Module module) =>
        Format == ModuleFormat.Binary ? module.ToBytes() : module.ToUtf8Text();

    public void Write(Module module) => OutputFile.Write(Path, Encode(module));
}
