using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv.Binary;

/// <summary>Writes a <see cref="Module"/> as words.</summary>
internal static class ModuleWriter
{
    public static uint[] Write(Module module)
    {
        // Only a module with use lists can have lost an instruction.
        if (module.HasUseIndex)
        {
            module.Visit(RequireDefinitions);
        }

        var length = ModuleHeader.WordCount;
        module.Visit(instruction => length += instruction.WordCount);

        var words = GC.AllocateUninitializedArray<uint>(length);
        var position = ModuleHeader.WordCount;
        module.Visit(instruction => position += Write(instruction, words.AsSpan(position)));
        new ModuleHeader(module.Version, module.Generator, module.Bound).Write(words);
        return words;
    }

    /// <summary>Writes one instruction, and returns how many words it took.</summary>
    public static int Write(Instruction instruction, Span<uint> words)
    {
        if (instruction.WordCount > SpirvLimits.MaxInstructionWords)
        {
            throw new SpirvException(
                $"{SpirvGrammar.NameOf(instruction.Opcode)} is longer than the limit of 65,535 words"
            );
        }

        var position = 0;
        words[position++] = ((uint)instruction.WordCount << 16) | (uint)instruction.Opcode;
        if (instruction.ResultType is { } type)
        {
            words[position++] = type.Number;
        }

        if (instruction.Result is { } result)
        {
            words[position++] = result.Number;
        }

        foreach (var operand in instruction.Operands)
        {
            words[position++] = operand.Word;
        }

        return position;
    }

    private static void RequireDefinitions(Instruction instruction)
    {
        RequireDefinition(instruction.ResultType, instruction);
        foreach (var operand in instruction.Operands)
        {
            RequireDefinition(operand.Id, instruction);
        }
    }

    private static void RequireDefinition(Id? id, Instruction user)
    {
        if (id is { IsDangling: true })
        {
            throw new SpirvException(
                $"{SpirvGrammar.NameOf(user.Opcode)} uses id {id}, whose definition is not in the module"
            );
        }
    }
}
