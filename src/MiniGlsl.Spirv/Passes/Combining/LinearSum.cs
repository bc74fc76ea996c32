using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining;

/// <summary>
/// A value as a constant plus multiples of other values. Integers wrap alike however they are grouped.
/// Every sum and product is read so, and few gain by it, so one instance serves for all.
/// </summary>
internal sealed class LinearSum
{
    private const int MostParts = 8;

    private readonly List<(Id Value, Numbers Scale)> _terms = [];
    private Numbers _offset;

    /// <summary>How many instructions it was read from.</summary>
    private int _parts;

    private bool IsFloat => _offset.Type.IsFloat();

    /// <summary>The value with each term once and each multiple once, if that takes fewer instructions.</summary>
    public Draft? Shorten(Id value, Drafter make)
    {
        _terms.Clear();
        (_offset, _parts) = (Numbers.Filled(value.Type, 0), 0);
        if (!TryTakeApart(value, Numbers.Filled(value.Type, 1)))
        {
            return null;
        }

        _terms.RemoveAll(static term => term.Scale.IsZero);
        return ShortestLength() < _parts ? make.IfSmaller(Write(make)) : null;
    }

    private static bool IsMovable(Id term) => Numbers.Of(term) is not { IsSmall: false };

    private static bool AreAlike(Numbers a, Numbers b) => a == b || a == -b;

    private void Add(Id value, Numbers scale)
    {
        if (Numbers.Of(value) is { IsSmall: true } constant && constant.TimesIsExact(scale))
        {
            _offset += constant * scale;
        }
        else if (_parts == MostParts || !value.IsUsedOnce() || !TryTakeApart(value, scale))
        {
            AddTerm(value, scale);
        }
    }

    private bool TryTakeApart(Id value, Numbers scale)
    {
        var (form, left, right) = value;

        // A float factor is spread over a sum only where that rounds nothing.
        var isFloatSum = form is Op.FAdd or Op.FSub && scale.IsPowerOfTwo && IsMovable(left) && IsMovable(right);
        if (isFloatSum || form is Op.IAdd or Op.ISub)
        {
            _parts++;
            Add(left, scale);
            Add(right, form is Op.IAdd or Op.FAdd ? scale : -scale);
            return true;
        }

        if (Numbers.ScaleOf(value) is ({ } operand, var factor) && (factor * scale).IsModest)
        {
            _parts++;
            Add(operand, factor * scale);
            return true;
        }

        return false;
    }

    private void AddTerm(Id value, Numbers scale)
    {
        for (var index = 0; index < _terms.Count; index++)
        {
            if (_terms[index].Value == value)
            {
                _terms[index] = (value, _terms[index].Scale + scale);
                return;
            }
        }

        _terms.Add((value, scale));
    }

    /// <summary>An addition between each two terms, and a multiplication for each multiple.</summary>
    private int ShortestLength()
    {
        var length = _terms.Count - (_offset.IsZero ? 1 : 0);
        for (var index = 0; index < _terms.Count; index++)
        {
            var isNew = !_terms[index].Scale.Is(1) && !_terms[index].Scale.Is(-1);
            for (var earlier = 0; isNew && earlier < index; earlier++)
            {
                isNew = !AreAlike(_terms[earlier].Scale, _terms[index].Scale);
            }

            length += isNew ? 1 : 0;
        }

        return length;
    }

    private Draft Write(Drafter make)
    {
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

    /// <summary>Takes the first term, and all that have its multiple but for the sign.</summary>
    private (Draft Value, bool IsNegated) TakeGroup(Drafter make)
    {
        var scale = _terms[0].Scale.Is(-1) ? -_terms[0].Scale : _terms[0].Scale;
        var group = _terms.FindAll(term => AreAlike(term.Scale, scale));
        _terms.RemoveAll(group.Contains);
        var (total, isNegated) = Total(group.ConvertAll(term => ((Draft)term.Value, term.Scale != scale)), make);
        return (scale.Is(1) ? total : make.Apply(IsFloat ? Op.FMul : Op.IMul, total, scale.ToConstant()), isNegated);
    }

    private (Draft Value, bool IsNegated) Total(List<(Draft Value, bool IsNegated)> parts, Drafter make)
    {
        var (add, subtract) = IsFloat ? (Op.FAdd, Op.FSub) : (Op.IAdd, Op.ISub);
        var (total, isNegated) = parts[0];
        foreach (var part in parts[1..])
        {
            total =
                part.IsNegated == isNegated ? make.Apply(add, total, part.Value)
                : isNegated ? make.Apply(subtract, part.Value, total)
                : make.Apply(subtract, total, part.Value);
            isNegated &= part.IsNegated;
        }

        return (total, isNegated);
    }
}
