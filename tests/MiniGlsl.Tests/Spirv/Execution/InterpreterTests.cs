using CsCheck;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Tests.Spirv.Execution;

public class InterpreterTests
{
    [Fact]
    public void Fragments_leave_a_loop_each_in_its_own_time_and_phis_swap_at_once()
    {
        var interpreter = new Interpreter(
            TinyModule.Of(
                """
                OpBranch %loop
                %loop = OpLabel
                %a = OpPhi %float %f0 %entry %b %loop
                %b = OpPhi %float %f1 %entry %a %loop
                %count = OpPhi %float %f0 %entry %next %loop
                %next = OpFAdd %float %count %f1
                %again = OpFOrdLessThan %bool %count %x
                OpBranchConditional %again %loop %done
                %done = OpLabel
                %r = OpFAdd %float %a %count
                OpStore %out %r
                """
            )
        );
        double[] turns = [.. Enumerable.Range(0, 100_003).Select(index => (double)(index % 37))];

        var results = interpreter.Run(turns);

        turns
            .Select((_, index) => results.Get(index, interpreter.Outputs[0])[0])
            .SequenceEqual(turns.Select(n => n + (n % 2)))
            .ShouldBeTrue();
    }

    [Fact]
    public void Variables_tell_their_name_location_built_in_and_offset()
    {
        var interpreter = new Interpreter(
            Module.Read(
                Khronos.CompileGlsl(
                    """
                    #version 450
                    layout(location = 3) flat in ivec2 cell;
                    layout(set = 1, binding = 2) uniform Block { float gain; mat2 turn; };
                    layout(binding = 0) uniform sampler2D unused;
                    layout(location = 1) out vec2 place;
                    void main() { place = gain * (turn * vec2(cell)) + gl_FragCoord.xy; }
                    """
                )
            )
        );
        var fragments = new Fragments(1);
        fragments.SetAll(interpreter.Inputs.Single(input => input.Location == 3), -1, 2);
        fragments.SetAll(interpreter.Inputs.Single(input => input.Name == "gain"), 10);
        fragments.SetAll(
            interpreter.Inputs.Single(input => input is { DescriptorSet: 1, Binding: 2, Offset: 16 }),
            1,
            2,
            3,
            4
        );
        fragments.SetAll(interpreter.Inputs.Single(input => input.BuiltIn == BuiltIn.FragCoord), 0.5, 1.5, 0, 1);

        interpreter
            .Run(fragments)
            .Get(0, interpreter.Outputs.Single(output => output.Location == 1))
            .ShouldBe([50.5, 61.5]);
        interpreter.HasUpperLeftOrigin.ShouldBeTrue();
    }

    [Fact]
    public void The_manuals_example_runs()
    {
        new DocPage("running.md").ShouldBeCompiledIn("Spirv/Execution/InterpreterTests.cs");
        var module = Lab.Shaders.Compile("{ gl_FragColor = env1 * 2.0; }");

        var interpreter = new Interpreter(module);
        var fragments = new Fragments(count: 1);
        fragments.SetAll(interpreter.Inputs.Single(input => input.Name == "env1"), 1, 0.5, 0, 1);

        var results = interpreter.Run(fragments);
        string? problem = results.ExplainUndefined(0);
        double[] color = results.Get(0, interpreter.Outputs.Single(output => output.Location == 0));

        problem.ShouldBeNull();
        color.ShouldBe([2, 1, 0, 2]);
    }

    [Fact]
    public void An_output_that_only_its_initializer_sets_has_that_value()
    {
        var interpreter = new Interpreter(TinyModule.Of("", "%other = OpVariable %output Output %f1"));

        interpreter.Run(0).Get(0, interpreter.Outputs.ShouldHaveSingleItem()).ShouldBe([1]);
    }

    [Theory]
    [InlineData("%d = OpDPdx %float %x", "", "cannot run OpDPdx")]
    [InlineData("%d = OpExtInst %float %ext InterpolateAtCentroid %in", "", "cannot run InterpolateAtCentroid")]
    [InlineData("%d = OpFConvert %double %x", "%double = OpTypeFloat 64", "cannot run OpFConvert")]
    [InlineData("%d = OpFunctionCall %void %main", "", "is recursive")]
    [InlineData("OpStore %in %x", "", "to an input")]
    [InlineData("%d = OpFAdd %vec2 %x %x", "", "have the wrong types")]
    [InlineData(
        "%v = OpVariable %p Function",
        "%n = OpConstant %int 2000000000 \n %a = OpTypeArray %vec2 %n \n %p = OpTypePointer Function %a",
        "too much memory"
    )]
    [InlineData(
        "",
        """
            %n = OpConstant %int 5000
            %array = OpTypeArray %float %n
            %pointer = OpTypePointer Output %array
            %zeros = OpConstantNull %array
            %many = OpVariable %pointer Output %zeros
            """,
        "over 1024 scalars of output"
    )]
    public void What_cannot_run_is_named_before_anything_runs(string body, string globals, string message) =>
        Should
            .Throw<SpirvException>(() => new Interpreter(TinyModule.Of(body, globals)))
            .Message.ShouldContain(message);

    [Fact]
    public void Types_nest_a_thousand_deep()
    {
        static string Level(int level) => $"%t{level} = OpTypeArray {(level == 1 ? "%int" : $"%t{level - 1}")} %i1\n";
        static Interpreter Nested(int levels) =>
            new(
                TinyModule.Of(
                    $"%v = OpUndef %t{levels} \n OpStore %out %x",
                    string.Concat(Enumerable.Range(1, levels).Select(Level))
                )
            );

        Nested(1000).Run(1).IsDefined(0).ShouldBeTrue();
        Should.Throw<SpirvException>(() => Nested(20_000)).Message.ShouldContain("nest too deeply");
    }

    [Fact]
    public void An_endless_loop_is_stopped()
    {
        var interpreter = new Interpreter(
            TinyModule.Of("OpBranch %loop \n %loop = OpLabel \n OpBranch %loop \n %never = OpLabel")
        );

        Should.Throw<SpirvException>(() => interpreter.Run(0)).Message.ShouldContain("endless loop");
    }

    [Fact]
    [Trait("Suite", "Corpus")]
    public void Most_fragment_modules_of_the_corpus_run_and_the_rest_are_refused_for_a_fair_reason()
    {
        var (tried, ran) = (0, 0);
        Corpus.CheckEach(
            (path, words) =>
            {
                if (path.EndsWith(".frag.spv", StringComparison.Ordinal))
                {
                    Interlocked.Increment(ref tried);
                    var refusal = TryRun(words);
                    (refusal ?? "cannot run").ShouldMatch("cannot run|endless loop|too much memory");
                    Interlocked.Add(ref ran, refusal is null ? 1 : 0);
                }
            }
        );

        ran.ShouldBeGreaterThan(tried / 2);
    }

    [Fact]
    [Trait("Suite", "Fuzz")]
    public void A_damaged_module_runs_or_is_refused()
    {
        var words = Khronos.CompileGlsl(LavapipeAgreementTests.ControlFlow);
        var damage = Gen.Select(Gen.Int[5, words.Length - 1], Gen.UInt[0, words[3]]).Array[1, 3];

        Fuzzing.Check(
            damage,
            cases: 400,
            changes =>
            {
                uint[] damaged = [.. words];
                Array.ForEach(changes, change =>
                    damaged[change.Item1] = (damaged[change.Item1] & 0xFFFF0000) | change.Item2
                );
                Should.NotThrow(() => TryRun(damaged));
            },
            changes => string.Join(' ', changes)
        );
    }

    private static string TryRun(uint[] words)
    {
        try
        {
            new Interpreter(Module.Read(words)).Run(new Fragments(1)).ExplainUndefined(0);
            return null;
        }
        catch (SpirvException refusal)
        {
            return refusal.Message;
        }
    }
}
