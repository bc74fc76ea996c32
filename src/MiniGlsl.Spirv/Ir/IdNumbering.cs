using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv;

/// <summary>The two steps of <see cref="Module.Renumber"/>, for one instruction.</summary>
internal static class IdNumbering
{
    public static void RequireTransparent(Instruction instruction)
    {
        if (instruction.IsOpaque)
        {
            var name = SpirvGrammar.NameOf(instruction.Opcode);
            throw new InvalidOperationException(
                $"The module cannot be renumbered: the unknown operands of {name} may be ids."
            );
        }
    }

    public static void NumberIds(Instruction instruction)
    {
        instruction.ResultType?.RefreshNumber();
        instruction.Result?.RefreshNumber();
        foreach (var operand in instruction.Operands)
        {
            operand.Id?.RefreshNumber();
        }
    }
}
