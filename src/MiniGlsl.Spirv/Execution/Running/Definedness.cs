namespace MiniGlsl.Spirv.Execution;

/// <summary>Knows which lanes of each register are undefined, and why.</summary>
internal sealed class Definedness(Rows values, int registers)
{
    private readonly ulong[] _undefined = new ulong[registers];

    /// <summary>One cause serves all lanes, so it is certain only in a batch of one fragment.</summary>
    private readonly Flaw?[] _causes = new Flaw?[registers];

    public ulong this[int register] => _undefined[register];

    public Flaw? CauseOf(int register) => _causes[register];

    /// <summary>Among the lanes that are written, makes some undefined and the rest defined.</summary>
    public void Set(int register, ulong written, ulong undefined, Flaw? cause)
    {
        _undefined[register] = (_undefined[register] & ~written) | (undefined & written);
        if ((undefined & written) != 0)
        {
            _causes[register] = cause;
        }
    }

    /// <summary>The active lanes in which an undefined operand spoils the result of a step.</summary>
    public ulong Inherited(in Step step, ulong active, out Flaw? cause)
    {
        ulong a = this[step.A] & active,
            b = this[step.B] & active,
            c = this[step.C] & active,
            d = this[step.D] & active;
        if ((a | b | c | d) == 0)
        {
            cause = null;
            return 0;
        }

        switch (step.Operation!.Opcode)
        {
            case Op.Select:
                var picksFirst = values.TrueLanes(step.A);

                // Between two values that are defined and the same, it does not matter which way the condition falls.
                a = a == 0 ? 0 : a & (b | c | values.UnequalLanes(step.B, step.C));
                (b, c) = (b & picksFirst, c & ~picksFirst);
                break;
            case Op.LogicalAnd:
                (a, b) = (a & (b | values.TrueLanes(step.B)), b & (a | values.TrueLanes(step.A)));
                break;
            case Op.LogicalOr:
                (a, b) = (a & (b | ~values.TrueLanes(step.B)), b & (a | ~values.TrueLanes(step.A)));
                break;
        }

        cause = _causes[
            a != 0 ? step.A
            : b != 0 ? step.B
            : c != 0 ? step.C
            : step.D
        ];
        return a | b | c | d;
    }
}
