using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>A value as a constant plus multiples of other values. Integers wrap alike however they are grouped.</summary>
internal sealed class LinearSum
{
    private const int MostParts = 8;

    private readonly Id _root;
    private readonly List<(Id Value, Numbers Scale)> _terms = [];
    private Numbers _offset;
    private int _parts;

    /// <summary>Whether it has signs or constant factors that may cancel or merge.</summary>
    private int _scalings;
    private bool _hasMerged;

    private LinearSum(Id root) => (_root, _offset) = (root, Numbers.Filled(root.Type, 0));

    private bool IsFloat => _root.Type.IsFloat();

    public static LinearSum Of(Id value)
    {
        var sum = new LinearSum(value);
        sum.Add(value, Numbers.Filled(value.Type, 1));
        return sum;
    }

    /// <summary>The sum with each value once and each multiple once, or null when that is plainly no shorter.</summary>
    public Draft? Write(Drafter make)
    {
        if (_parts == 0 || !(_hasMerged || (_scalings > 0 && _parts > 1)))
        {
            return null;
        }

        _terms.RemoveAll(term => term.Scale.IsZero);
        List<(Draft Value, bool IsNegated)> parts = [];
        while (_terms.Count > 0)
        {
            parts.Add(TakeGroup(make));
        }

        if (!_offset.IsZero || parts.Count == 0)
        {
            parts.Add((_offset.ToConstant(), false));
        }

        var (total, isNegated) = Total(parts, make);
        return isNegated ? make.Apply(IsFloat ? Op.FNegate : Op.SNegate, total) : total;
    }

    private void Add(Id value, Numbers scale)
    {
        if (Numbers.Of(value) is { IsSmall: true } constant && constant.TimesIsExact(scale))
        {
            _hasMerged |= !_offset.IsZero;
            _offset += constant * scale;
        }
        else if (_parts == MostParts || !(value == _root || IsOwnPart(value)) || !TryTakeApart(value, scale))
        {
            AddTerm(value, scale);
        }
    }

    private bool IsOwnPart(Id value) => value.IsUsedOnce() && value.Definition.Block == _root.Definition.Block;

    private bool TryTakeApart(Id value, Numbers scale)
    {
        var (form, left, right) = value;

        // A float factor is spread over a sum only where that rounds nothing.
        if (form is Op.IAdd or Op.ISub || (form is Op.FAdd or Op.FSub && scale.IsPowerOfTwo && IsMovable(left) && IsMovable(right)))
        {
            _parts++;
            Add(left, scale);
            Add(right, form is Op.IAdd or Op.FAdd ? scale : -scale);
            return true;
        }

        if (Numbers.ScaleOf(value) is ({ } operand, var factor) && (factor * scale).IsModest)
        {
            (_parts, _scalings) = (_parts + 1, _scalings + 1);
            Add(operand, factor * scale);
            return true;
        }

        return false;
    }

    private static bool IsMovable(Id term) => Numbers.Of(term) is not { IsSmall: false };

    private void AddTerm(Id value, Numbers scale)
    {
        for (var index = 0; index < _terms.Count; index++)
        {
            if (_terms[index].Value == value)
            {
                _terms[index] = (value, _terms[index].Scale + scale);
                _hasMerged = true;
                return;
            }
        }

        _terms.Add((value, scale));
    }

    /// <summary>Takes the first term, and all that have its multiple but for the sign.</summary>
    private (Draft Value, bool IsNegated) TakeGroup(Drafter make)
    {
        var scale = _terms[0].Scale.Is(-1) ? -_terms[0].Scale : _terms[0].Scale;
        var group = _terms.FindAll(term => term.Scale == scale || term.Scale == -scale);
        _terms.RemoveAll(group.Contains);
        var (total, isNegated) = Total(group.ConvertAll(term => ((Draft)term.Value, term.Scale != scale)), make);
        return scale.Is(1) ? (total, isNegated) : (make.Apply(IsFloat ? Op.FMul : Op.IMul, total, scale.ToConstant()), isNegated);
    }

    private (Draft Value, bool IsNegated) Total(List<(Draft Value, bool IsNegated)> parts, Drafter make)
    {
        var (add, subtract) = IsFloat ? (Op.FAdd, Op.FSub) : (Op.IAdd, Op.ISub);
        var (total, isNegated) = parts[0];
        foreach (var part in parts.Skip(1))
        {
            total = part.IsNegated == isNegated ? make.Apply(add, total, part.Value)
                : isNegated ? make.Apply(subtract, part.Value, total)
                : make.Apply(subtract, total, part.Value);
            isNegated &= part.IsNegated;
        }

        return (total, isNegated);
    }
}
