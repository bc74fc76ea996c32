namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// A value that a rule proposes: one that exists, or an operation on other drafts, which is built only if it pays.
/// </summary>
internal sealed class Draft
{
    public Draft(Op operation, Id type, Draft[] arguments, uint[] literals) =>
        (Operation, Type, Arguments, Literals) = (operation, type, arguments, literals);

    private Draft(Id value)
        : this(Op.Nop, value.Type, [], []) => Value = value;

    public Op Operation { get; }

    public Id Type { get; }

    public Draft[] Arguments { get; }

    /// <summary>The indices that follow the arguments.</summary>
    public uint[] Literals { get; }

    /// <summary>Its id, once it exists.</summary>
    public Id? Value { get; set; }

    public static implicit operator Draft(Id value) => new(value);

    /// <summary>Spells its arguments and literals as operands. False while an argument does not exist.</summary>
    public bool TryAddOperandsTo(List<Operand> operands)
    {
        foreach (var argument in Arguments)
        {
            if (argument.Value is not { } value)
            {
                return false;
            }

            operands.Add(value);
        }

        foreach (var literal in Literals)
        {
            operands.Add(literal);
        }

        return true;
    }
}
