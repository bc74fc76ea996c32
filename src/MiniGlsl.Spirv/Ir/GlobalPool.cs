namespace MiniGlsl.Spirv;

/// <summary>Finds a global instruction by its content, so that each type and constant is declared once.</summary>
internal sealed class GlobalPool
{
    /// <summary>
    /// By hash of content. A bucket has several entries where a module declares the same thing twice.
    /// </summary>
    private readonly Dictionary<int, List<Instruction>> _buckets = [];

    public GlobalPool(InstructionList[] sections)
    {
        foreach (var section in sections)
        {
            section.Visit(Add);
        }
    }

    public Instruction? Find(Op opcode, Id? resultType, ReadOnlySpan<Operand> operands)
    {
        if (!_buckets.TryGetValue(Hash(opcode, resultType, operands), out var bucket))
        {
            return null;
        }

        foreach (var candidate in bucket)
        {
            var isSameKind = candidate.Opcode == opcode && candidate.ResultType == resultType;
            if (isSameKind && candidate.Operands.SequenceEqual(operands) && !IsDecoratedAggregate(candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    public void Add(Instruction instruction)
    {
        if (IsPooled(instruction))
        {
            var hash = Hash(instruction.Opcode, instruction.ResultType, instruction.Operands);
            if (!_buckets.TryGetValue(hash, out var bucket))
            {
                _buckets[hash] = bucket = new List<Instruction>(1);
            }

            bucket.Add(instruction);
        }
    }

    public void Remove(Instruction instruction)
    {
        if (IsPooled(instruction))
        {
            var hash = Hash(instruction.Opcode, instruction.ResultType, instruction.Operands);
            _buckets.GetValueOrDefault(hash)?.Remove(instruction);
        }
    }

    private static bool IsPooled(Instruction instruction) =>
        instruction.List?.Owner == instruction.Module
        && instruction.Opcode
            is not (Op.Variable or Op.UntypedVariableKHR or Op.DecorationGroup or Op.Line or Op.NoLine)
        && instruction.Opcode is not (Op.SpecConstant or Op.SpecConstantTrue or Op.SpecConstantFalse);

    private static bool IsDecoratedAggregate(Instruction instruction) =>
        instruction.Opcode is Op.TypeStruct or Op.TypeArray or Op.TypeRuntimeArray
        && instruction.Id.GetDecorations().Any();

    private static int Hash(Op opcode, Id? resultType, ReadOnlySpan<Operand> operands)
    {
        var hash = ((ulong)opcode << 32) | (resultType?.Number ?? 0);
        foreach (var operand in operands)
        {
            hash = (hash * 0x9E3779B97F4A7C15) + operand.Word;
        }

        return hash.GetHashCode();
    }
}
