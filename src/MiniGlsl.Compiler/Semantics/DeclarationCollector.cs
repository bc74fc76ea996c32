using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Syntax;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>
/// The first pass over a scope: it enters every declaration in the symbol table. The second pass can then tell
/// a name that is declared later from one that is never declared.
/// </summary>
internal sealed class DeclarationCollector(SymbolTable symbols, DiagnosticBag diagnostics)
{
    private int _run;

    public int VariableCount { get; private set; } = Predefined.All.Count;

    /// <summary>The symbols of a scope's declarations, in source order.</summary>
    public Queue<Symbol> Collect(ScopeSyntax scope)
    {
        var declared = new Queue<Symbol>();
        _run++;
        foreach (var item in scope.Items)
        {
            if (item is DeclarationSyntax declaration)
            {
                declared.Enqueue(Declare(declaration));
            }
            else if (item is not BrokenStatementSyntax)
            {
                _run++;
            }
        }

        return declared;
    }

    private Symbol Declare(DeclarationSyntax declaration)
    {
        var (span, name) = (declaration.Name.Span, declaration.Name.Name);
        var kind = declaration.IsConst ? VariableKind.Const : VariableKind.Local;
        var variable = new Variable(name, ShaderType.Parse(declaration.TypeName), kind, VariableCount++, span);
        var earlier = symbols.Innermost(name);
        if (earlier?.Depth == symbols.Depth)
        {
            diagnostics.Report(NameErrors.Redeclared(span, earlier.Variable));
            earlier.IsAmbiguous |= earlier.Variable.Type != variable.Type || earlier.Variable.Kind != kind;
            return new Symbol(variable, symbols.Depth, _run, earlier);
        }

        if (earlier?.Depth == 0)
        {
            diagnostics.Report(NameErrors.PredefinedRedeclared(span, earlier.Variable));
        }

        return symbols.Add(variable, _run);
    }
}
