using MiniGlsl.Spirv;
using MiniGlsl.Spirv.Grammar;

namespace MiniGlsl.Lab.Grading;

/// <summary>
/// What the course lets a module's code hold. The lists are fixed, and owe nothing to our own code generator.
/// </summary>
internal sealed class CourseRules(bool allowsIntegers)
{
    private const int MostNamed = 10;

    /// <summary>How a module breaks the rules, or null when it keeps them.</summary>
    public string? FindBreach(Module module)
    {
        var code = module
            .Functions.SelectMany(function => function.Blocks)
            .SelectMany(block => block.Instructions)
            .ToList();
        if (Name(code.Where(IsControlFlow)) is { } controlFlow)
        {
            return $"it has control flow: {controlFlow}";
        }

        if (module.Functions.Count > 1 || module.Functions.Any(function => function.Blocks.Count > 1))
        {
            return "it has control flow: more than one function or block";
        }

        var forbidden = code.FindAll(instruction =>
            !IsOnCourseList(instruction) && !(allowsIntegers && IsInteger(instruction.Opcode))
        );
        var hasIntegers = forbidden.Any(instruction => IsInteger(instruction.Opcode));
        var note = hasIntegers ? " (integer ones are only for shaders with integers)" : "";
        return Name(forbidden) is { } names
            ? $"it has instructions that the course does not allow: {names}{note}"
            : null;
    }

    public static bool IsInteger(Op opcode) =>
        opcode
            is Op.SNegate
                or Op.IAdd
                or Op.ISub
                or Op.IMul
                or Op.SDiv
                or Op.UDiv
                or Op.SRem
                or Op.SMod
                or Op.UMod
                or Op.IAddCarry
                or Op.ISubBorrow
                or Op.SMulExtended
                or Op.UMulExtended
                or Op.IEqual
                or Op.INotEqual
                or Op.SLessThan
                or Op.SLessThanEqual
                or Op.SGreaterThan
                or Op.SGreaterThanEqual
                or Op.ULessThan
                or Op.ULessThanEqual
                or Op.UGreaterThan
                or Op.UGreaterThanEqual
                or Op.Not
                or Op.BitwiseAnd
                or Op.BitwiseOr
                or Op.BitwiseXor
                or Op.BitCount
                or Op.BitReverse
                or Op.ShiftLeftLogical
                or Op.ShiftRightLogical
                or Op.ShiftRightArithmetic
                or Op.BitFieldInsert
                or Op.BitFieldSExtract
                or Op.BitFieldUExtract
                or Op.ConvertSToF
                or Op.ConvertUToF
                or Op.ConvertFToS
                or Op.ConvertFToU
                or Op.Bitcast;

    private static bool IsOnCourseList(Instruction instruction) =>
        instruction.Opcode
            is Op.FAdd
                or Op.FSub
                or Op.FMul
                or Op.FDiv
                or Op.VectorTimesScalar
                or Op.ExtInst
                or Op.CompositeConstruct
                or Op.CompositeExtract
                or Op.CompositeInsert
                or Op.Variable
                or Op.Load
                or Op.Store
                or Op.FOrdEqual
                or Op.FOrdLessThan
                or Op.FOrdGreaterThan
                or Op.FOrdLessThanEqual
                or Op.FOrdGreaterThanEqual
                or Op.LogicalAnd
                or Op.LogicalOr
                or Op.LogicalNot
                or Op.Select
                or Op.Return
                or Op.Line
                or Op.NoLine;

    private static bool IsControlFlow(Instruction instruction) =>
        instruction.Opcode is Op.Phi or Op.FunctionCall or Op.SelectionMerge or Op.LoopMerge
        || (instruction.IsTerminator() && instruction.Opcode != Op.Return);

    private static string? Name(IEnumerable<Instruction> instructions)
    {
        var names = instructions
            .Select(instruction => instruction.Opcode)
            .Distinct()
            .Select(SpirvGrammar.NameOf)
            .ToList();
        return names.Count == 0
            ? null
            : string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? " and more" : "");
    }
}
