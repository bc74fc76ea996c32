namespace MiniGlsl.Tests.Support.Programs;

/// <summary>The variables that are declared at the point which the generator has reached.</summary>
internal sealed class Scopes
{
    private readonly Stack<List<Variable>> _open = new();
    private int _names;

    public IReadOnlyList<Variable> Innermost => _open.Peek();

    /// <summary>The variables that no inner one hides.</summary>
    public IEnumerable<Variable> Visible => _open.SelectMany(scope => scope).DistinctBy(variable => variable.Name);

    /// <summary>The names that the innermost scope could hide. A counter must stay in reach of its loop.</summary>
    public string[] NamesToShadow =>
        [
            .. Visible
                .Except(Innermost)
                .Where(variable => variable.Role != Role.ReadOnly)
                .Select(variable => variable.Name),
        ];

    public string FreshName(Shape shape) => $"{shape.ToString()[0]}{++_names}";

    public Variable Add(Variable variable)
    {
        _open.Peek().Add(variable);
        return variable;
    }

    /// <summary>A block of the steps that are made while a new scope is open.</summary>
    public Block Enclose(Func<IEnumerable<Step>> steps)
    {
        _open.Push([]);
        var block = new Block([.. steps()]);
        _open.Pop();
        return block;
    }
}
