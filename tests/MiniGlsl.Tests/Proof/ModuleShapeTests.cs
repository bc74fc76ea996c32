using MiniGlsl.Compiler;
using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Text;

namespace MiniGlsl.Tests.Proof;

/// <summary>Every random program compiles to a module of the promised form.</summary>
[Trait("Suite", "Fuzz")]
public class ModuleShapeTests
{
    private static readonly Op[] CourseInstructions =
    [
        Op.FAdd,
        Op.FSub,
        Op.FMul,
        Op.FDiv,
        Op.CompositeConstruct,
        Op.CompositeExtract,
        Op.CompositeInsert,
        Op.VectorTimesScalar,
        Op.Load,
        Op.Store,
        Op.FOrdEqual,
        Op.FOrdLessThan,
        Op.FOrdGreaterThan,
        Op.FOrdLessThanEqual,
        Op.FOrdGreaterThanEqual,
        Op.LogicalAnd,
        Op.LogicalOr,
        Op.LogicalNot,
        Op.Select,
        Op.ExtInst,
        Op.Variable,
        Op.Return,
    ];

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_module_is_one_valid_block_and_its_text_assembles_to_it(bool classic, bool debugInfo) =>
        RandomPrograms.Check(classic ? ProgramLimits.Classic : ProgramLimits.None, cases: 6, program =>
        {
            foreach (var target in Enum.GetValues<Target>())
            {
                var plain = new CompileOptions
                {
                    Target = target,
                    Classic = classic,
                    DebugInfo = debugInfo,
                };
                var optimised = plain with { Optimize = true };
                ShouldBeWellFormed(Judge.Compile(program.Source, plain), target, $"our {target} module");
                ShouldBeWellFormed(Judge.Compile(program.Source, optimised), target, $"our optimised {target} module");
            }
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Without_integers_the_course_target_keeps_to_the_instructions_of_the_course(bool classic) =>
        RandomPrograms.Check(ProgramLimits.IntegerFree | (classic ? ProgramLimits.Classic : 0), cases: 40, program =>
            OpcodesOf(program.Compile(Target.Course)).Except(CourseInstructions).ShouldBeEmpty()
        );

    private static void ShouldBeWellFormed(Module module, Target target, string what)
    {
        var words = module.ToWords();
        words.ShouldBeValid(target, what);
        OpcodesOf(module)
            .Intersect([Op.Branch, Op.BranchConditional, Op.Switch, Op.Phi, Op.FunctionCall])
            .ShouldBeEmpty();

        var assembled = Khronos.Assemble(module.ToText(), target == Target.Course ? [] : ["--target-env", "spv1.0"]);
        Assert.True(assembled.WithoutGenerator().SequenceEqual(words.WithoutGenerator()), $"spirv-as changes {what}.");
    }

    private static IEnumerable<Op> OpcodesOf(Module module) =>
        module.Functions.ShouldHaveSingleItem().Blocks.ShouldHaveSingleItem().Instructions.Select(next => next.Opcode);
}
