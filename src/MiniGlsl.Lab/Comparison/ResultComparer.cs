using MiniGlsl.Lab.Interface;
using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Comparison;

/// <summary>Compares what two modules gave, a fragment at a time.</summary>
internal sealed class ResultComparer
{
    private readonly FragmentResults _expected;
    private readonly FragmentResults _actual;
    private readonly Tolerance _tolerance;
    private readonly List<(Column? Expected, Column? Actual)> _pairs = [];

    public ResultComparer(
        BoundShader reference,
        FragmentResults expected,
        BoundShader candidate,
        FragmentResults actual,
        Tolerance tolerance
    )
    {
        (_expected, _actual, _tolerance) = (expected, actual, tolerance);
        foreach (var twins in reference.Outputs.GroupBy(output => output.Key))
        {
            var columns = ColumnsOf(candidate.Outputs.Where(output => output.Key == twins.Key), actual);
            _pairs.AddRange(
                ColumnsOf(twins, expected)
                    .Select((column, index) => ((Column?)column, columns.ElementAtOrDefault(index)))
            );
        }

        // A result that a shader never assigns is zero, and a compiler may say so with a store.
        if (
            reference.FindOutput(CourseVariable.FragDepth) is null
            && candidate.FindOutput(CourseVariable.FragDepth) is { } depth
        )
        {
            _pairs.Add((null, ColumnsOf([depth], actual)[0]));
        }
    }

    /// <summary>Whether the candidate's fragment is defined, and gives what the reference's does.</summary>
    public bool Agree(int expected, int actual)
    {
        var isDiscarded = _expected.IsDiscarded(expected);
        if (!_actual.IsDefined(actual) || isDiscarded != _actual.IsDiscarded(actual))
        {
            return false;
        }

        foreach (var (wanted, given) in _pairs)
        {
            if (!isDiscarded && (given is null || !_tolerance.Allows(wanted?[expected] ?? 0, given[actual])))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Whether a screen would show the difference, as it does not in alpha, nor outside the range from 0 to 1.
    /// </summary>
    public bool DifferVisibly(int fragment) =>
        _pairs
            .Take(3)
            .Any(pair =>
                pair is ({ } wanted, { } given)
                && Math.Abs(Math.Clamp(wanted[fragment], 0, 1) - Math.Clamp(given[fragment], 0, 1)) > 0.02
            );

    private static List<Column> ColumnsOf(IEnumerable<Port> outputs, FragmentResults results) =>
        [
            .. from output in outputs
            from component in Enumerable.Range(0, output.Variable.Components)
            select new Column(output.Variable, component, results.BitsOf(output.Variable, component)),
        ];

    private sealed record Column(ShaderVariable Output, int Component, uint[] Bits)
    {
        public double this[int fragment] => Output.FromBits(Component, Bits[fragment]);
    }
}
