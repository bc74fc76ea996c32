using System.Runtime.CompilerServices;
using System.Text;
using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Dumps;

/// <summary>Prints the variables that each scope declares, with scopes in the order that they open.</summary>
internal sealed class SymbolDump(SourceText source, StringBuilder text)
{
    private int _scopes;

    public static void Write(TypedProgram program, SourceText source, StringBuilder text) =>
        new SymbolDump(source, text).Visit(program.Body, depth: 0);

    private void Visit(TypedStatement? statement, int depth)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (statement)
        {
            case TypedScope scope when source.Text[scope.Span.Start] == '{':
                WriteScope(scope, depth);
                Array.ForEach(scope.Items, item => Visit(item, depth + 1));
                break;
            case TypedIf @if:
                Array.ForEach(@if.Arms, arm => Visit(arm.Body, depth));
                Visit(@if.Else, depth);
                break;
            case TypedWhile loop:
                Visit(loop.Body, depth);
                break;
        }
    }

    private void WriteScope(TypedScope scope, int depth)
    {
        WriteLine($"SCOPE {++_scopes} (depth {depth}, line {source.LineOf(scope.Span.Start)})");
        foreach (var declaration in scope.Items.OfType<TypedDeclaration>().OrderBy(item => item.Span.Start))
        {
            var variable = declaration.Variable;
            var constness = variable.Kind == VariableKind.Const ? "const" : "";
            WriteLine(
                $"  {variable.Name,-16} {variable.Type,-5} {constness,-5} line {source.LineOf(declaration.Span.Start)}"
            );
        }
    }

    private void WriteLine(string line) => text.Append(line).Append('\n');
}
