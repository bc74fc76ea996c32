using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv;

/// <summary>Numbers a module's ids in order of first appearance.</summary>
internal static class IdNumbering
{
    private const uint Unnumbered = 0;

    /// <summary>Renumbers the module, and returns its new bound.</summary>
    public static uint Apply(Module module)
    {
        module.Visit(RequireTransparent);
        module.Visit(instruction => VisitIds(instruction, static id => id.Number = Unnumbered));

        var next = 1u;
        var number = void (Id id) => id.Number = id.Number == Unnumbered ? next++ : id.Number;
        module.Visit(instruction => VisitIds(instruction, number));
        return next;
    }

    private static void RequireTransparent(Instruction instruction)
    {
        if (instruction.IsOpaque)
        {
            var name = SpirvGrammar.NameOf(instruction.Opcode);
            throw new InvalidOperationException($"The module cannot be renumbered: the unknown operands of {name} may be ids.");
        }
    }

    private static void VisitIds(Instruction instruction, Action<Id> visit)
    {
        if (instruction.ResultType is { } type)
        {
            visit(type);
        }

        if (instruction.Result is { } result)
        {
            visit(result);
        }

        foreach (var operand in instruction.Operands)
        {
            if (operand.Id is { } id)
            {
                visit(id);
            }
        }
    }
}
