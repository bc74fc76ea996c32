namespace MiniGlsl.Spirv.Grammar;

/// <summary>
/// The operands that may still follow in an instruction. It is a stack, because an operand can bring others with it:
/// the decoration <c>Location</c> is followed by a number. Readers of binary and of text share it.
/// </summary>
internal sealed class ExpectedOperands
{
    private OperandKind[] _stack = new OperandKind[64];
    private int _count;

    /// <summary>Whether the instruction may end here.</summary>
    public bool CanEnd => _count == 0 || _stack[_count - 1] is OperandKind.Optional or OperandKind.Repeated;

    /// <summary>Whether the instruction must end here.</summary>
    public bool IsEmpty => _count == 0;

    /// <summary>Forgets what was expected, and expects <paramref name="operands"/>.</summary>
    public void Reset(ReadOnlySpan<OperandKind> operands)
    {
        _count = 0;
        Push(operands);
    }

    /// <summary>
    /// Takes the kind of the next operand, never a quantifier or a pair. Not for when <see cref="IsEmpty"/>.
    /// </summary>
    public OperandKind Take()
    {
        var kind = _stack[--_count];
        if (kind == OperandKind.Optional)
        {
            kind = _stack[--_count];
        }
        else if (kind == OperandKind.Repeated)
        {
            kind = _stack[_count - 1];
            _count++;
        }

        // Only OpSwitch pairs a literal with an id, and its literal is as wide as the selector.
        return kind switch
        {
            OperandKind.PairLiteralIntegerIdRef => Split(OperandKind.LiteralContextDependentNumber, OperandKind.IdRef),
            OperandKind.PairIdRefLiteralInteger => Split(OperandKind.IdRef, OperandKind.LiteralInteger),
            OperandKind.PairIdRefIdRef => Split(OperandKind.IdRef, OperandKind.IdRef),
            _ => kind,
        };
    }

    /// <summary>Expects the parameters of an enumerant, or of each bit of a mask. False for an unknown value.</summary>
    public bool TryExpectParameters(OperandKind kind, uint value)
    {
        if (SpirvGrammar.CategoryOf(kind) != OperandCategory.BitEnum)
        {
            return TryPushParameters(kind, value);
        }

        // The lowest bit's parameters come first, so they go on the stack last.
        for (var bit = 1u << 31; bit != 0; bit >>= 1)
        {
            if ((value & bit) != 0 && !TryPushParameters(kind, bit))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Expects the operands of the opcode that an <c>OpSpecConstantOp</c> names.</summary>
    public bool TryExpectSpecConstantOperands(uint opcode)
    {
        if (!SpirvGrammar.TryFind(OperandKind.Op, opcode, out var entry) || !entry.HasResultType || !entry.HasResult)
        {
            return false;
        }

        Reset(entry.Operands[2..]);
        return true;
    }

    private bool TryPushParameters(OperandKind kind, uint value)
    {
        if (!SpirvGrammar.TryFind(kind, value, out var entry))
        {
            return false;
        }

        Push(entry.Operands);
        return true;
    }

    private OperandKind Split(OperandKind first, OperandKind second)
    {
        Push([second]);
        return first;
    }

    private void Push(ReadOnlySpan<OperandKind> operands)
    {
        if (_count + operands.Length > _stack.Length)
        {
            Array.Resize(ref _stack, (_count + operands.Length) * 2);
        }

        for (var index = operands.Length - 1; index >= 0; index--)
        {
            _stack[_count++] = operands[index];
        }
    }
}
