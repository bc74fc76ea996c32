using System.Diagnostics;
using System.Globalization;

namespace MiniGlsl.Tests.Support.Programs;

/// <summary>Runs a generated tree in the plainest way: it takes one arm of a branch, and goes round a loop.</summary>
internal sealed class Oracle(Block program, bool isClassic, bool shortCircuits)
{
    private readonly Dictionary<Variable, Interval[]> _values = [];
    private readonly HashSet<Term> _onceTrue = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Term> _onceFalse = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether a condition was undefined or hung on rounding, after which nothing can be said.</summary>
    private bool _isLost;

    /// <summary>Whether at least half of the conditions met so far have gone both ways.</summary>
    public bool HasBranchedWidely => _onceTrue.Count(_onceFalse.Contains) * 3 >= _onceTrue.Count + _onceFalse.Count;

    public Prediction Predict(Probe probe)
    {
        _isLost = false;
        _values[Variable.FragColor] = new Interval[4];
        _values[Variable.FragDepth] = new Interval[1];
        foreach (var input in Variable.Inputs)
        {
            _values[input] = [.. Enumerable.Range(0, 4).Select(index => Interval.Exactly(probe[input.Name][index]))];
        }

        Run(program);
        return _isLost
            ? Prediction.Unknown
            : new Prediction(_values[Variable.FragColor], _values[Variable.FragDepth][0]);
    }

    private static double ValueOf(Literal literal) =>
        literal.Shape.Basis switch
        {
            Basis.Bool => literal.Text == "true" ? 1 : 0,
            Basis.Int => int.Parse(literal.Text, CultureInfo.InvariantCulture),
            _ => (double)float.Parse(literal.Text, CultureInfo.InvariantCulture),
        };

    private void Run(Step step)
    {
        switch (step)
        {
            case Block block:
                Array.ForEach(block.Steps, Run);
                break;
            case ShuffledRun run:
                Array.ForEach(run.ByDependency, Run);
                break;
            case Declare(var variable, var initializer):
                _values[variable] = initializer is null ? new Interval[variable.Shape.Size] : Evaluate(initializer);
                break;
            case Assign(var target, var value):
                Evaluate(value).CopyTo(_values[target.Variable], target.Index ?? 0);
                break;
            case Branch branch:
                Run(Holds(branch.Condition) ? branch.Then : branch.Else);
                break;
            case Loop loop:
                while (Holds(loop.Condition))
                {
                    Run(loop.Body);
                }

                break;
        }
    }

    private bool Holds(Term condition)
    {
        var truth = Evaluate(condition)[0];
        _isLost |= !truth.IsExact;
        (truth == Interval.One ? _onceTrue : _onceFalse).Add(condition);
        return truth == Interval.One;
    }

    private Interval[] Evaluate(Term term) =>
        term switch
        {
            Literal literal => [Interval.Exactly(ValueOf(literal))],
            Place { Index: { } index } place => [_values[place.Variable][index]],
            Place place => [.. _values[place.Variable]],
            Prefix prefix => Array.ConvertAll(Evaluate(prefix.Operand), x => Operations.Prefix(prefix.Shape.Basis, x)),
            Infix { Operator: "&&" or "||" } gate when shortCircuits => Evaluate(
                Holds(gate.Left) == (gate.Operator == "&&") ? gate.Right : gate.Left
            ),
            Infix(var left, var symbol, var right) => Operations.Infix(
                left.Shape.Basis,
                Evaluate(left),
                symbol,
                Evaluate(right)
            ),
            Call call => Apply(call, Array.ConvertAll(call.Arguments, Evaluate)),
            _ => throw new UnreachableException(),
        };

    private Interval[] Apply(Call call, Interval[][] arguments) =>
        call.Name switch
        {
            "dp3" => [Operations.Dp3(call.Shape.Basis, arguments[0], arguments[1])],
            "rsq" => [Interval.InverseRoot(arguments[0][0])],
            "lit" => isClassic ? Operations.ClassicLit(arguments[0]) : Operations.Lit(arguments[0]),
            _ => [.. arguments.Select(argument => argument[0])],
        };
}
