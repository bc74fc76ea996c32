namespace MiniGlsl.Spirv;

/// <summary>
/// Lists the instructions that a walk reaches now, so that they may be edited while the list is read.
/// </summary>
internal static class InstructionSnapshot
{
    public static List<Instruction> Forward(Action<Action<Instruction>> walk)
    {
        var instructions = new List<Instruction>();
        walk(instructions.Add);
        return instructions;
    }

    public static List<Instruction> Backward(Action<Action<Instruction>> walk)
    {
        var instructions = Forward(walk);
        instructions.Reverse();
        return instructions;
    }
}
