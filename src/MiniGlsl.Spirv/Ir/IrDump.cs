using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Spirv;

/// <summary>Prints any part of a module for a person to read.</summary>
internal static class IrDump
{
    public static string Of(IEnumerable<Instruction> instructions) => string.Concat(instructions.Select(line => Of(line) + "\n"));

    public static string Of(Instruction instruction)
    {
        var result = instruction.Result is { } id ? $"{id} = " : "";
        var type = instruction.ResultType is { } resultType ? $" {resultType}" : "";
        var operands = string.Concat(instruction.Operands.ToArray().Select(operand => $" {operand}"));
        return result + SpirvGrammar.NameOf(instruction.Opcode) + type + operands;
    }
}
