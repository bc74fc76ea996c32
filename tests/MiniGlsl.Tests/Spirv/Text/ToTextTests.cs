using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Spirv.Text;

public class ToTextTests
{
    [Fact]
    public void Hints_are_made_unique_and_other_ids_keep_their_numbers()
    {
        var module = new Module(new SpirvVersion(1, 3));
        var type = module.GetFloatType();
        foreach (var hint in new[] { "x", "x_1", "x", "x", "1", "a b", null })
        {
            module.Globals.Append(Op.Undef, type).Id.NameHint = hint;
        }

        module
            .ToText()
            .ShouldBe(
                """
                ; SPIR-V
                ; Version: 1.3
                ; Generator: tool 0, version 0
                ; Bound: 9
                ; Schema: 0

                  %1 = OpTypeFloat 32
                  %x = OpUndef %1
                %x_1 = OpUndef %1
                %x_2 = OpUndef %1
                %x_3 = OpUndef %1
                 %_1 = OpUndef %1
                %a_b = OpUndef %1
                  %8 = OpUndef %1

                """
            );
    }

    [Fact]
    public void Many_ids_may_share_one_hint()
    {
        var module = new Module(SpirvVersion.Latest);
        for (var index = 0; index < 100_000; index++)
        {
            module.Globals.Append(Op.TypeVoid, null).Id.NameHint = "t";
        }

        module.ToText().ShouldEndWith("%t_99999 = OpTypeVoid\n");
    }

    [Fact]
    public void Each_move_to_a_new_source_line_shows_that_line()
    {
        var text = TextOf(
            $"""
            %file = OpString "a.frag"
            OpSource GLSL 450 %file "first{"\r"}
                sec"
            OpSourceContinued "ond{"\e"}[2J
            {new string('x', 5000)}"
            OpLine %file 2 1
            OpLine %file 2 9
            OpLine %file 1 1
            OpLine %file 3 1
            OpLine %file 4 1
            OpLine %file 0 1
            """
        );

        text[text.IndexOf("; 2", StringComparison.Ordinal)..]
            .Split('\n')
            .Select(line => line.Trim())
            .ShouldBe([
                "; 2: second\uFFFD[2J",
                "OpLine %1 2 1",
                "OpLine %1 2 9",
                "; 1: first",
                "OpLine %1 1 1",
                $"; 3: {new string('x', 200)}...",
                "OpLine %1 3 1",
                "OpLine %1 4 1",
                "OpLine %1 0 1",
                "",
            ]);
    }

    [Fact]
    public void A_source_with_line_directives_is_not_quoted()
    {
        var text = TextOf(
            "%file = OpString \"a\"\nOpSource GLSL 450 %file \"// preamble\n#line 1\nfirst\"\nOpLine %file 1 1"
        );

        text.ShouldNotContain("; 1:");
    }

    [Theory]
    [InlineData("-g")]
    [InlineData("-gVS")]
    public void The_text_of_a_renumbered_module_assembles_to_its_words(string debugFlag)
    {
        var module = Module.Read(
            Khronos.CompileGlsl(
                """
                #version 450
                layout(location = 0) in vec4 color; // "quoted" \ text
                layout(location = 0) out vec4 result;
                void main() { switch (int(color.x)) { case -1: result = color * 0.1; break; default: result = sin(color) - 1e20; } }
                """,
                "frag",
                debugFlag
            )
        );
        module.Renumber();

        Khronos
            .Assemble(module.ToText(), "--target-env", "spv1.0")
            .WithoutGenerator()
            .ShouldBe(module.ToWords().WithoutGenerator());
    }

    private static string TextOf(string assembly) => Module.Read(Khronos.Assemble(assembly)).ToText();
}
