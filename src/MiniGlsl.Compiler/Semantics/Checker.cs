using System.Runtime.CompilerServices;
using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Syntax;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>The second pass: it walks the statements in order, and builds the typed tree.</summary>
internal sealed class Checker
{
    private readonly SymbolTable _symbols = new();
    private readonly DeclarationCollector _collector;
    private readonly NameResolver _names;
    private readonly ExpressionChecker _expressions;
    private readonly TypeErrors _errors;
    private readonly DiagnosticBag _diagnostics;
    private readonly bool _classic;

    /// <summary>The condition of the innermost <c>if</c> or <c>while</c> around the statement in hand.</summary>
    private TextSpan? _governingCondition;

    private Checker(ProgramSyntax program, SourceText source, bool classic, DiagnosticBag diagnostics)
    {
        _collector = new DeclarationCollector(_symbols, diagnostics);
        _names = new NameResolver(_symbols, program.DoubtfulNames, diagnostics);
        _errors = new TypeErrors(source);
        _expressions = new ExpressionChecker(_names, _errors, classic, diagnostics);
        _diagnostics = diagnostics;
        _classic = classic;
    }

    public static TypedProgram Check(ProgramSyntax program, SourceText source, bool classic, DiagnosticBag diagnostics)
    {
        var checker = new Checker(program, source, classic, diagnostics);
        var body = checker.CheckScope(program.Body);

        // After an error, the assignment may be the very statement that is broken.
        if (!diagnostics.HasErrors && !checker._names.UsedPredefined.Contains(Predefined.FragColor))
        {
            diagnostics.Report(NameErrors.ColorNeverAssigned(body.Span with { Start = body.Span.End - 1 }));
        }

        return new TypedProgram(body, checker._collector.VariableCount, checker._names.UsedPredefined);
    }

    private TypedStatement CheckStatement(StatementSyntax statement)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return statement switch
        {
            ScopeSyntax scope => CheckScope(scope),
            AssignmentSyntax assignment => CheckAssignment(assignment),
            IfSyntax @if => CheckIf(@if),
            WhileSyntax loop => new TypedWhile(
                loop.Span,
                CheckCondition(loop.Condition),
                CheckBody(loop.Body, loop.Condition)
            ),
            _ => new TypedScope(statement.Span, []),
        };
    }

    private TypedScope CheckScope(ScopeSyntax scope)
    {
        _symbols.OpenScope();
        var declared = _collector.Collect(scope);
        var items = new List<TypedStatement>(scope.Items.Length);
        DeclarationRun? run = null;
        foreach (var item in scope.Items)
        {
            if (item is DeclarationSyntax declaration)
            {
                run ??= new DeclarationRun(_classic, _diagnostics);
                CheckDeclaration(declaration, declared.Dequeue(), run);
            }
            else if (item is not BrokenStatementSyntax)
            {
                run?.AddInOrderTo(items);
                run = null;
                if (item is not EmptySyntax)
                {
                    items.Add(CheckStatement(item));
                }
            }
        }

        run?.AddInOrderTo(items);
        _symbols.CloseScope();
        return new TypedScope(scope.Span, [.. items]);
    }

    private void CheckDeclaration(DeclarationSyntax declaration, Symbol symbol, DeclarationRun run)
    {
        var variable = symbol.Variable;
        TypedExpression? initializer = null;
        IReadOnlyList<Reference> references = [];
        if (declaration.Initializer is { } syntax)
        {
            _names.BeginInitializer(symbol);
            initializer = _expressions.Check(syntax);
            references = _names.EndInitializer();
            RequireType(variable.Type, initializer, variable, isInitializer: true);
        }

        if (variable.Kind == VariableKind.Const && references.FirstOrDefault(IsNotConstant) is { } reference)
        {
            _diagnostics.Report(NameErrors.ConstNotConstant(reference.Span, reference.Variable, variable));
        }

        symbol.IsVisible = true;
        run.Add(new TypedDeclaration(declaration.Span, variable, initializer), references);

        static bool IsNotConstant(Reference reference) =>
            reference.Variable.Kind is VariableKind.Local or VariableKind.Attribute;
    }

    private TypedAssignment CheckAssignment(AssignmentSyntax assignment)
    {
        var value = _expressions.Check(assignment.Value);
        var target = _expressions.CheckTarget(assignment.Target, value.Type);
        switch ((target as TypedVariable)?.Variable ?? (target as TypedComponent)?.Variable)
        {
            case { Kind: VariableKind.Const or VariableKind.Attribute or VariableKind.Uniform } readOnly:
                _diagnostics.Report(NameErrors.AssignmentToReadOnly(target.Span, readOnly));
                break;
            case { } variable:
                if (_classic && variable.Kind == VariableKind.Result && _governingCondition is { } condition)
                {
                    _diagnostics.Report(NameErrors.ClassicConditionalResult(target.Span, variable, condition));
                }

                RequireType(target.Type, value, variable, isInitializer: false);
                break;
        }

        return new TypedAssignment(assignment.Span, target, value);
    }

    private TypedIf CheckIf(IfSyntax @if)
    {
        var arms = Array.ConvertAll(@if.Arms, arm => new TypedArm(
            CheckCondition(arm.Condition),
            CheckBody(arm.Body, arm.Condition)
        ));
        return new TypedIf(@if.Span, arms, @if.Else is null ? null : CheckBody(@if.Else, @if.Arms[^1].Condition));
    }

    private TypedStatement CheckBody(StatementSyntax body, ExpressionSyntax condition)
    {
        var outer = _governingCondition;
        _governingCondition = condition.Span;
        var typed = CheckStatement(body);
        _governingCondition = outer;
        return typed;
    }

    private TypedExpression CheckCondition(ExpressionSyntax syntax)
    {
        var condition = _expressions.Check(syntax);
        if (condition.Type != ShaderType.Bool && !condition.Type.IsAny)
        {
            _diagnostics.Report(_errors.BadCondition(condition));
        }

        return condition;
    }

    private void RequireType(ShaderType type, TypedExpression value, Variable variable, bool isInitializer)
    {
        if (value.Type != type && !value.Type.IsAny && !type.IsAny)
        {
            _diagnostics.Report(_errors.Mismatch(value, type, variable, isInitializer));
        }
    }
}
