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
    /// <summary>Each suggestion looks at every name, so thousands of them would take quadratic time.</summary>
    private int _suggestionsLeft = 100;
    private Symbol? _initializing;
    private List<Reference> _references = [];

    public HashSet<Variable> UsedPredefined { get; } = [];

    public void BeginInitializer(Symbol symbol) => (_initializing, _references) = (symbol, []);

    /// <summary>The variables that the initializer used.</summary>
    public IReadOnlyList<Reference> EndInitializer()
    {
        _initializing = null;
        return _references;
    }

    /// <summary>The variable, or after an error a stand-in of type <c>any</c>.</summary>
    public Variable Resolve(NameSyntax name)
    {
        var innermost = symbols.Innermost(name.Name);
        var symbol = innermost is { IsVisible: false } ? innermost.VisibleOutside : innermost;
        if (symbol is null && innermost != _initializing && innermost?.Run == _initializing?.Run)
        {
            symbol = innermost;
        }

        if (symbol is null && !doubtfulNames.Contains(name.Name))
        {
            diagnostics.Report(DescribeUnknown(name, innermost));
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

    private Finding DescribeUnknown(NameSyntax name, Symbol? later)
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

        var nearest = _suggestionsLeft-- > 0 ? Spelling.Nearest(name.Name, symbols.VisibleNames.Concat(["true", "false"])) : null;
        return NameErrors.Undeclared(name.Span, name.Name, nearest);
    }
}
