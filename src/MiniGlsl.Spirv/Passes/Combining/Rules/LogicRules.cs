using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Works out the truth table of logic on up to three values, and writes it again with fewer instructions if it can.
/// The new formula reads each value once, so a false side still decides an <c>and</c> whose other side is undefined.
/// </summary>
internal sealed class LogicRules(Id type, Drafter make)
{
    private const int MostInputs = 3;
    private const int MostLevels = 3;
    private const int True = 0xFF;

    private readonly List<Id> _inputs = [];
    private int _gates;

    /// <summary>
    /// A truth table has a bit for each setting of the inputs. These are the tables of the inputs themselves.
    /// </summary>
    private static ReadOnlySpan<byte> InputTables => [0xAA, 0xCC, 0xF0];

    public static Draft? Apply(Id value, Drafter make) =>
        value switch
        {
            _ when !value.Type.IsBool() => null,
            (Op.LogicalNot, var operand) when operand.Form().Opposite() is not null && make.MayTakeApart(operand) =>
                make.Not(operand),
            (Op.Select, var condition, var yes, var no)
                when condition.Type == value.Type && yes.HasValue(0) && no.HasValue(1) => make.Not(condition),
            (Op.Select, var condition, var yes, var no)
                when condition.Type == value.Type && (no.HasValue(0) || yes.HasValue(1)) => no.HasValue(0)
                ? make.Apply(Op.LogicalAnd, condition, yes)
                : make.Apply(Op.LogicalOr, condition, no),
            _ => Rewrite(value, MostLevels, make) ?? Rewrite(value, MostLevels - 1, make),
        };

    private static Draft? Rewrite(Id value, int levels, Drafter make)
    {
        var rules = new LogicRules(value.Type, make);
        return
            rules.TableOf(value, levels) is { } table
            && rules._gates >= rules._inputs.Count
            && !rules._inputs.Contains(value)
            ? make.IfSmaller(rules.Write(table))
            : null;
    }

    /// <summary>The table of an input, given the truth of one of them.</summary>
    private static int Given(int table, int input, bool truth)
    {
        var (half, distance) = (table & (truth ? InputTables[input] : ~InputTables[input]), 1 << input);
        return half | (truth ? half >> distance : half << distance);
    }

    private int? TableOf(Id value, int levels)
    {
        if (value.HasValue(0) || value.HasValue(1))
        {
            return value.HasValue(1) ? True : 0;
        }

        var (form, first, second, third) = value;
        if (form == Op.LogicalNot)
        {
            _gates++;
            return True ^ TableOf(first, levels - 1);
        }

        if (levels <= 0 || form is not (>= Op.LogicalEqual and <= Op.Select) || first.Type != type)
        {
            return TableOfInput(value);
        }

        _gates++;
        var (a, b) = (TableOf(first, levels - 1), TableOf(second, levels - 1));
        return form switch
        {
            Op.LogicalAnd => a & b,
            Op.LogicalOr => a | b,
            Op.LogicalEqual => True ^ a ^ b,
            Op.LogicalNotEqual => a ^ b,
            _ => (a & b) | (~a & TableOf(third, levels - 1)),
        };
    }

    private int? TableOfInput(Id value)
    {
        var (form, left, right) = value;
        for (var input = 0; input < _inputs.Count; input++)
        {
            var isOpposite =
                _inputs[input] is (var other, var a, var b) && other == form.Opposite() && (a, b) == (left, right);
            if (_inputs[input] == value || isOpposite)
            {
                return InputTables[input] ^ (isOpposite ? True : 0);
            }
        }

        if (_inputs.Count == MostInputs)
        {
            return null;
        }

        _inputs.Add(value);
        return InputTables[_inputs.Count - 1];
    }

    private Draft? Write(int table)
    {
        if (table is 0 or True)
        {
            return type.Filled(table);
        }

        Draft? best = null;
        for (var input = 0; input < _inputs.Count; input++)
        {
            if (WriteAround(_inputs[input], Given(table, input, true), Given(table, input, false)) is { } draft)
            {
                best = make.Cheaper(best ?? draft, draft);
            }
        }

        return best;
    }

    /// <summary>Writes <c>input ? yes : no</c>.</summary>
    private Draft? WriteAround(Id input, int yes, int no) =>
        (yes, no) switch
        {
            _ when yes == no => null,
            (True, 0) => input,
            (0, True) => make.Not(input),
            (_, 0) => Join(Op.LogicalAnd, input, yes),
            (True, _) => Join(Op.LogicalOr, input, no),
            _ when (yes ^ no) == True => Join(Op.LogicalEqual, input, yes) is { } equal
                ? make.Cheaper(equal, Join(Op.LogicalNotEqual, input, no))
                : null,
            _ when yes == 0 || no == True || (IsInput(yes) && IsInput(no)) => Write(yes) is { } whenTrue
            && Write(no) is { } whenFalse
                ? make.Select(input, whenTrue, whenFalse)
                : null,
            _ => null,
        };

    private static bool IsInput(int table) => InputTables.Contains((byte)table);

    private Draft? Join(Op gate, Id input, int table) =>
        Write(table) is { } other ? make.Apply(gate, input, other) : null;
}
