using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Syntax;
using MiniGlsl.Compiler.Text;
using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>A use of a variable in an initializer. It is forward when the variable is declared after it.</summary>
internal sealed record Reference(TextSpan Span, Variable Variable, bool IsForward);

/// <summary>Finds the variable that a name means.</summary>
internal sealed class NameResolver(SymbolTable symbols, IReadOnlySet<string> doubtfulNames, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> _reportedInStatement = [];

    /// <summary>Each suggestion looks at every name, so thousands of them would take quadratic time.</summary>
    private int _comparisonsLeft = 50_000;
    private Symbol? _initializing;
    private List<Reference> _references = [];

    public HashSet<Variable> UsedPredefined { get; } = [];

    /// <summary>
    /// Starts a condition, a declaration or an assignment. Within one, an unknown name is reported once.
    /// </summary>
    public void BeginStatement() => _reportedInStatement.Clear();

    public void BeginInitializer(Symbol symbol) => (_initializing, _references) = (symbol, []);

    /// <summary>The variables that the initializer used.</summary>
    public IReadOnlyList<Reference> EndInitializer()
    {
        _initializing = null;
        return _references;
    }

    /// <summary>The variable, or after an error a stand-in of type <c>any</c>.</summary>
    public Variable Resolve(NameSyntax name, ShaderType? assignedType = null)
    {
        var innermost = symbols.Innermost(name.Name);
        var symbol = innermost is { IsVisible: false } ? innermost.VisibleOutside : innermost;
        if (symbol is null && innermost != _initializing && innermost?.Run == _initializing?.Run)
        {
            symbol = innermost;
        }

        if (symbol is null && !doubtfulNames.Contains(name.Name) && _reportedInStatement.Add(name.Name))
        {
            diagnostics.Report(DescribeUnknown(name, innermost, assignedType));
        }

        if (symbol is null or { IsAmbiguous: true })
        {
            return Variable.Unknown(name.Name);
        }

        if (symbol.Depth == 0)
        {
            UsedPredefined.Add(symbol.Variable);
        }

        if (_initializing is not null)
        {
            _references.Add(new Reference(name.Span, symbol.Variable, IsForward: !symbol.IsVisible));
        }

        return symbol.Variable;
    }

    private Finding DescribeUnknown(NameSyntax name, Symbol? later, ShaderType? assignedType)
    {
        if (later is not null)
        {
            return later == _initializing
                ? NameErrors.UsedInOwnInitializer(name.Span, later.Variable)
                : NameErrors.UsedBeforeDeclaration(name.Span, later.Variable);
        }

        if (symbols.Ended(name.Name) is { } ended)
        {
            return NameErrors.OutOfScope(name.Span, ended);
        }

        return NameErrors.Undeclared(name.Span, name.Name, Nearest(name.Name), assignedType);
    }

    private string? Nearest(string name)
    {
        if (_comparisonsLeft <= 0)
        {
            return null;
        }

        _comparisonsLeft -= symbols.Count;
        var candidates = symbols.VisibleNames.Concat(["true", "false"]);

        // Any two short names are near each other.
        return name.Length > 2
            ? Spelling.Nearest(name, candidates)
            : candidates.FirstOrDefault(candidate => candidate.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
