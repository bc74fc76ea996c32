using MiniGlsl.Spirv.Binary;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Text;

public class AssemblyPageTests
{
    private readonly DocPage _page = new("assembly.md");

    [Fact]
    public void The_example_in_the_page_is_the_one_compiled_here() =>
        _page.ShouldBeCompiledIn("Spirv/Text/AssemblyPageTests.cs");

    [Fact]
    public void The_example_prints_what_the_page_shows()
    {
        using var output = new StringWriter { NewLine = "\n" };

        Example(output);

        output.ToString().ShouldBe(_page.Blocks("text")[1]);
    }

    [Fact]
    public void The_broken_module_prints_as_the_page_shows()
    {
        var text = _page.Blocks("text")[0];

        Disassembler
            .Disassemble(Assembler.Assemble(text), new DisassemblyOptions { RawIds = true })
            .ToString()
            .Replace("\n\n", "\n")
            .ShouldEndWith(text);
    }

    private static void Example(TextWriter output)
    {
        uint[] words = Assembler.Assemble("OpCapability Shader", new AssemblyOptions { Version = new(1, 3) });

        foreach (var instruction in new InstructionWalker(words))
        {
            output.WriteLine($"{instruction.Opcode} at word {instruction.Offset}");
        }

        var disassembly = Disassembler.Disassemble(words, new DisassemblyOptions { RawIds = true });
        output.Write(disassembly);
    }
}
