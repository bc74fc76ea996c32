using System.Globalization;
using MiniGlsl.Compiler;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;
using static MiniGlsl.Tests.Compiler.Shaders;

namespace MiniGlsl.Tests.Compiler;

public class OutputTests
{
    public static TheoryData<string> Examples => [.. ExampleNames];

    [Theory]
    [MemberData(nameof(Examples))]
    [Trait("Suite", "Golden")]
    public void An_example_gives_its_golden_text(string name) =>
        Compile(Example(name)).ToText().ShouldMatchFile($"tests/MiniGlsl.Tests/Compiler/Golden/{name}.spvasm");

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_is_valid_on_every_target_and_its_text_assembles_to_its_binary(string name)
    {
        foreach (var target in Enum.GetValues<Target>())
        {
            var module = Compile(Example(name), new() { Target = target, DebugInfo = target == Target.OpenGL });

            module.ShouldBeValid(target);
            string[] version = target == Target.Course ? [] : ["--target-env", "spv1.0"];
            Khronos.Assemble(module.ToText(), version).WithoutGenerator().ShouldBe(module.ToWords().WithoutGenerator());
            module.Functions.Single().Blocks.Count.ShouldBe(1);
        }
    }

    [Fact]
    public void The_course_target_declares_the_handouts_prologue_whatever_the_variables_are_called()
    {
        var names = """
            ext main entry t_void t_fn t_float t_bool t_vec2 t_vec3 t_vec4 t_ptr_input_vec4 t_ptr_uniform_vec4 t_ptr_output_vec4
            t_ptr_func_float t_ptr_func_vec3 t_ptr_func_vec4 c_float_0 c_float_1 mglsl_Color mglsl_TexCoord mglsl_FragColor
            mglsl_Light_Half mglsl_Light_Ambient mglsl_Material_Shininess
            """.Split([' ', '\n']);
        var module = Compile(
            Around(string.Concat(names.Select(name => $"vec4 {name} = env1 * env2; {name} = -{name};")))
        );

        var text = module.ToText();

        Khronos.Assemble(text).WithoutGenerator().ShouldBe(module.ToWords().WithoutGenerator());
        names.ShouldAllBe(name => text.Contains($"%{name} = Op") && !text.Contains($"%{name} = OpFMul"));
    }

    [Fact]
    public void A_chain_gets_one_select_for_each_arm_that_changes_a_variable()
    {
        var arms = Enumerable.Range(0, 50).Select(index => $"if (x < {index}.0) v{index} = x;");
        var variables = string.Concat(Enumerable.Range(0, 50).Select(index => $"float v{index};"));

        var module = Compile(Around($"float x = gl_Color[0]; {variables} {string.Join(" else ", arms)}"));

        module.Instructions().Count(instruction => instruction.Opcode == Op.Select).ShouldBe(50);
    }

    [Fact]
    public void Optional_variables_are_declared_only_when_used()
    {
        var (plain, full) = (Compile(Around("")), Compile(Around("gl_FragDepth = gl_Secondary == gl_FogFragCoord;")));

        string[] optional =
        [
            "%mglsl_Secondary Location 2",
            "%mglsl_FogFragCoord Location 3",
            "BuiltIn FragDepth",
            "DepthReplacing",
        ];
        optional.ShouldAllBe(words => full.ToText().Contains(words) && !plain.ToText().Contains(words));
    }

    [Fact]
    public void Debug_information_keeps_a_long_source_whole_and_shows_each_line()
    {
        var source = $"{{\n/* \"{Repeat("ж😀\\", 40_000)} */\nvec4 tint = env1 * env2;\ngl_FragColor = tint;\n}}\n";

        var module = Compile(source, new() { DebugInfo = true, FileName = "a\"b\n.frag" });

        module.ShouldBeValid();
        var text = module.ToText();
        Khronos.Assemble(text).WithoutGenerator().ShouldBe(module.ToWords().WithoutGenerator());
        var parts = module.Sources.Skip(1).Select(part => part.StringAt(part.Opcode == Op.Source ? 3 : 0)).ToList();
        parts.Count.ShouldBeGreaterThan(1);
        string.Concat(parts).ShouldBe(source);
        text.ShouldMatch(@"; .*vec4 tint = env1 \* env2;\n *OpLine %file 3 1\n");
        text.ShouldContain("OpName %tint \"tint\"");
    }

    [Fact]
    public void The_text_is_the_same_in_any_culture_and_on_any_thread()
    {
        var expected = Compile(Example("mandelbrot")).ToText();

        Parallel.For(0, 16, _ =>
        {
            var culture = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" },
            };
            var text = Compile(Example("mandelbrot")).ToText();
            CultureInfo.CurrentCulture = culture;
            text.ShouldBe(expected);
        });
    }
}
