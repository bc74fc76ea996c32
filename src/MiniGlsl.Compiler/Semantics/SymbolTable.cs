namespace MiniGlsl.Compiler.Semantics;

/// <summary>A variable's entry in the symbol table, while its scope is open.</summary>
internal sealed class Symbol(Variable variable, int depth, int run, Symbol? shadowed)
{
    public Variable Variable => variable;

    /// <summary>How many scopes lie around it. Predefined variables have none.</summary>
    public int Depth => depth;

    /// <summary>The run of declarations that it belongs to: those with no statement between them.</summary>
    public int Run => run;

    /// <summary>The entry of the same name in an outer scope.</summary>
    public Symbol? Shadowed => shadowed;

    /// <summary>
    /// What its name means until it becomes visible. Outer scopes stand still while this one is open.
    /// </summary>
    public Symbol? VisibleOutside { get; } = shadowed is { IsVisible: false } ? shadowed.VisibleOutside : shadowed;

    /// <summary>Whether the second pass is past its declaration.</summary>
    public bool IsVisible { get; set; }

    /// <summary>
    /// Whether its scope declares the name again with another type, so that its uses could mean either.
    /// </summary>
    public bool IsAmbiguous { get; set; }
}

/// <summary>
/// The names of the open scopes. One dictionary holds them all, so a lookup costs the same at any depth.
/// </summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<string, Symbol> _innermost = [];
    private readonly Dictionary<string, Variable> _ended = [];
    private readonly List<Symbol> _open = [];

    public SymbolTable()
    {
        foreach (var variable in Predefined.All)
        {
            Add(variable, run: -1).IsVisible = true;
        }
    }

    public int Depth { get; private set; }

    /// <summary>How many variables the open scopes hold.</summary>
    public int Count => _open.Count;

    /// <summary>The names that may be used here, the latest first.</summary>
    public IEnumerable<string> VisibleNames =>
        Enumerable.Reverse(_open).Where(symbol => symbol.IsVisible).Select(symbol => symbol.Variable.Name);

    public void OpenScope() => Depth++;

    public void CloseScope()
    {
        while (_open[^1] is var symbol && symbol.Depth == Depth)
        {
            _open.RemoveAt(_open.Count - 1);
            if (symbol.Shadowed is { } outer)
            {
                _innermost[symbol.Variable.Name] = outer;
            }
            else
            {
                _innermost.Remove(symbol.Variable.Name);
                _ended[symbol.Variable.Name] = symbol.Variable;
            }
        }

        Depth--;
    }

    /// <summary>Enters a variable in the current scope, not yet visible.</summary>
    public Symbol Add(Variable variable, int run)
    {
        var symbol = new Symbol(variable, Depth, run, Innermost(variable.Name));
        _open.Add(symbol);
        return _innermost[variable.Name] = symbol;
    }

    /// <summary>The innermost entry for a name, visible or still to come.</summary>
    public Symbol? Innermost(string name) => _innermost.GetValueOrDefault(name);

    /// <summary>The last variable of this name whose scope has ended.</summary>
    public Variable? Ended(string name) => _ended.GetValueOrDefault(name);
}
