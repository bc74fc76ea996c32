namespace MiniGlsl.Spirv;

/// <summary>Tells each id which instructions use it, and which only name or decorate it.</summary>
internal static class UseTracking
{
    /// <summary>
    /// Whether the operand is the thing that the instruction names or decorates, which is no use of it.
    /// </summary>
    public static bool IsTarget(this Instruction instruction, int index) =>
        instruction.Opcode switch
        {
            Op.Name or Op.MemberName or Op.Decorate or Op.DecorateId or Op.DecorateString => index == 0,
            Op.MemberDecorate or Op.MemberDecorateString or Op.MemberDecorateIdEXT => index == 0,
            Op.GroupDecorate or Op.GroupMemberDecorate => index > 0,
            _ => false,
        };

    public static bool Uses(this Instruction instruction, Id id)
    {
        for (var index = 0; index < instruction.Operands.Length; index++)
        {
            if (instruction.Operands[index].Id == id && !instruction.IsTarget(index))
            {
                return true;
            }
        }

        return instruction.ResultType == id;
    }

    public static void RecordUses(this Instruction instruction)
    {
        instruction.ResultType?.AddUse(instruction);
        for (var index = 0; index < instruction.Operands.Length; index++)
        {
            instruction.RecordUse(index);
        }
    }

    public static void ForgetUses(this Instruction instruction)
    {
        instruction.ResultType?.RemoveUse();
        for (var index = 0; index < instruction.Operands.Length; index++)
        {
            instruction.ForgetUse(index);
        }
    }

    public static void RecordUse(this Instruction instruction, int index)
    {
        if (instruction.IsTarget(index))
        {
            instruction.Operands[index].Id?.AddAnnotation(instruction);
        }
        else
        {
            instruction.Operands[index].Id?.AddUse(instruction);
        }
    }

    public static void ForgetUse(this Instruction instruction, int index)
    {
        if (instruction.IsTarget(index))
        {
            instruction.Operands[index].Id?.RemoveAnnotation(instruction);
        }
        else
        {
            instruction.Operands[index].Id?.RemoveUse();
        }
    }
}
