using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Rules;

/// <summary>
/// Works out arithmetic on selects between constants case by case: <c>(c ? 1 : 2) + 3</c> is <c>c ? 4 : 5</c>.
/// </summary>
internal sealed class CaseRules(Id root, Drafter make)
{
    private const int MostLevels = 5;
    private const int MostConditions = 3;

    /// <summary>The conditions that the current case settles.</summary>
    private readonly Dictionary<Id, bool> _facts = [];

    /// <summary>The condition that the last evaluation had to know, and did not.</summary>
    private Id? _open;

    public static Draft? Apply(Id value, Drafter make) =>
        value.Opcode != Op.Select && HasOnlyConstantLeaves(value, MostLevels)
            ? make.IfNoLarger(new CaseRules(value, make).Split())
            : null;

    private static bool HasOnlyConstantLeaves(Id value, int levels)
    {
        if (value.IsConstant() || levels == 0 || Signature.Of(value.Form()) is null)
        {
            return value.IsConstant();
        }

        foreach (var argument in value.Definition.Arguments()[(value.Opcode == Op.Select ? 1 : 0)..])
        {
            if (!HasOnlyConstantLeaves(argument.Id!, levels - 1))
            {
                return false;
            }
        }

        return true;
    }

    private Draft? Split()
    {
        _open = null;
        if (Evaluate(root) is { } constant)
        {
            return constant;
        }

        if (_open is not { } condition || condition.Type.IsVector() || _facts.Count == MostConditions)
        {
            return null;
        }

        _facts[condition] = true;
        var yes = Split();
        _facts[condition] = false;
        var no = yes is null ? null : Split();
        _facts.Remove(condition);
        return no is null ? null : make.Select(condition, yes!, no);
    }

    private Id? Evaluate(Id value)
    {
        if (value.IsConstant())
        {
            return value;
        }

        if (value is (Op.Select, var selector, var yes, var no))
        {
            _open = _facts.TryGetValue(selector.Unsplatted(), out var truth) ? null : selector.Unsplatted();
            return _open is null ? Evaluate(truth ? yes : no) : null;
        }

        var arguments = value.Definition.Arguments().ToArray();
        for (var index = 0; index < arguments.Length; index++)
        {
            if (Evaluate(arguments[index].Id!) is not { } known)
            {
                return null;
            }

            arguments[index] = known;
        }

        return ConstantFolder.Fold(value.Form(), value.Type, arguments);
    }
}
