using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Binary;

namespace MiniGlsl.Tests.Spirv.Ir;

public class IrPageTests
{
    private readonly DocPage _page = new("ir.md");

    [Fact]
    public void The_pass_in_the_page_is_the_one_compiled_here() => _page.ShouldBeCompiledIn("Spirv/Ir/IrPageTests.cs");

    [Fact]
    public void The_pass_gives_what_the_page_shows()
    {
        var module = Module.Read(Pass(SpirvBinary.ToBytes(Khronos.Assemble(_page.Blocks("text")[0]))));

        module.Functions.Single().Blocks.Single().ToString().ShouldBe(_page.Blocks("text")[1]);
        module.Globals.ShouldNotContain(global => global.Opcode == Op.Constant);
        Khronos.Validate(module.ToWords()).ShouldSucceed();
    }

    private static byte[] Pass(byte[] bytes)
    {
        var module = Module.Read(bytes);

        foreach (var product in module.Instructions().Where(instruction => instruction.Opcode == Op.FMul))
        {
            var (left, right) = (product.IdAt(0), product.IdAt(1));
            var other =
                right.HasValue(2) ? left
                : left.HasValue(2) ? right
                : null;
            if (other is not null)
            {
                var sum = module.CreateInstruction(Op.FAdd, product.ResultType, other, other);
                product.Id.CopyAnnotationsTo(sum.Id);
                product.ReplaceWith(sum);
            }
        }

        // Last first, so that a user goes before the values that it alone used.
        foreach (var instruction in module.InstructionsReversed())
        {
            if (instruction.Result is { UseCount: 0 } && !instruction.HasSideEffects())
            {
                instruction.Destroy();
            }
        }

        module.Renumber();
        return module.ToBytes();
    }
}
