namespace MiniGlsl.Spirv;

/// <summary>Enumerates the instructions that a walk reaches now, and skips those that are removed before their turn.</summary>
internal static class InstructionSnapshot
{
    public static IEnumerable<Instruction> Forward(Action<Action<Instruction>> walk) => Take(walk).Where(IsInPlace);

    public static IEnumerable<Instruction> Backward(Action<Action<Instruction>> walk)
    {
        var instructions = Take(walk);
        instructions.Reverse();
        return instructions.Where(IsInPlace);
    }

    private static List<Instruction> Take(Action<Action<Instruction>> walk)
    {
        var instructions = new List<Instruction>();
        walk(instructions.Add);
        return instructions;
    }

    private static bool IsInPlace(Instruction instruction) => instruction.List is not null;
}
