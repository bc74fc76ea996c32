using System.Runtime.CompilerServices;
using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Semantics;
using MiniGlsl.Compiler.Text;
using MiniGlsl.Spirv;

namespace MiniGlsl.Compiler.CodeGen;

/// <summary>
/// Turns statements into one block of SSA. An assignment emits nothing: it only changes which value a variable stands
/// for. Every arm of an <c>if</c> runs, and selects then keep the results of the one that is taken. A loop is unrolled.
/// </summary>
internal sealed class CodeGenerator
{
    private readonly ModuleSkeleton _skeleton;
    private readonly Emitter _emitter;
    private readonly VariableValues _values;
    private readonly ExpressionGenerator _expressions;
    private readonly UnrollBudget _budget = new();
    private readonly HashSet<int> _reportedLoops = [];
    private readonly SourceText _source;
    private readonly DiagnosticBag _diagnostics;
    private TextSpan _position;

    /// <summary>Whether the code in hand is in an arm that is certainly not taken.</summary>
    private bool _isDead;

    private CodeGenerator(TypedProgram program, SourceText source, CompileOptions options, DiagnosticBag diagnostics)
    {
        _skeleton = new ModuleSkeleton(program, source, options);
        _emitter = _skeleton.Emitter;
        _values = new VariableValues(program.VariableCount, writesNames: options.DebugInfo);
        _expressions = new ExpressionGenerator(_emitter, _skeleton.Interface, _values, _budget, options.Classic);
        _source = source;
        _diagnostics = diagnostics;
    }

    /// <summary>The module, which is whole unless an error has been reported.</summary>
    public static Module Generate(
        TypedProgram program,
        SourceText source,
        CompileOptions options,
        DiagnosticBag diagnostics
    )
    {
        var generator = new CodeGenerator(program, source, options, diagnostics);
        try
        {
            generator.GenerateMain(program);
        }
        catch (LimitReachedException limit)
        {
            diagnostics.Report(limit.At(generator._budget.BusiestLoop?.Span ?? generator._position));
        }

        return generator._skeleton.Module;
    }

    private void GenerateMain(TypedProgram program)
    {
        Variable[] results = program.UsedPredefined.Contains(Predefined.FragDepth)
            ? [Predefined.FragColor, Predefined.FragDepth]
            : [Predefined.FragColor];
        Array.ForEach(results, result => _values.Declare(result, _emitter.Zero(result.Type)));
        Generate(program.Body);

        MoveTo(program.Body.Span with { Start = program.Body.Span.End - 1 });
        Array.ForEach(results, result => _skeleton.Interface.Store(_emitter, result, _values[result]));
        _emitter.Append(Op.Return, null);
        _skeleton.Module.Renumber();
    }

    private void Generate(TypedStatement statement)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _budget.CountNodes(1);
        MoveTo(statement.Span);
        switch (statement)
        {
            case TypedAssignment { Target: TypedVariable target } assignment:
                _values.Assign(target.Variable, _expressions.Generate(assignment.Value));
                break;
            case TypedAssignment { Target: TypedComponent target } assignment:
                var component = _expressions.Generate(assignment.Value);
                _values.Assign(target.Variable, _emitter.Insert(_values[target.Variable], target.Index, component));
                break;
            case TypedDeclaration { Variable: var variable, Initializer: var initializer }:
                _values.Declare(
                    variable,
                    initializer is null ? _emitter.Zero(variable.Type) : _expressions.Generate(initializer)
                );
                break;
            case TypedScope scope:
                Array.ForEach(scope.Items, Generate);
                break;
            case TypedIf @if:
                GenerateIf(@if);
                break;
            case TypedWhile loop when !_isDead:
                GenerateWhile(loop);
                break;
        }
    }

    private void GenerateIf(TypedIf @if)
    {
        var join = new IfJoin(_emitter, _values);
        foreach (var arm in @if.Arms)
        {
            var condition = GenerateCondition(arm.Condition);
            join.Add(condition, GenerateArm(arm.Body, isDead: join.IsDecided || condition.IsFalse));
        }

        join.Add(condition: null, @if.Else is null ? [] : GenerateArm(@if.Else, isDead: join.IsDecided));
        MoveTo(@if.Span);
        join.Merge();
    }

    private List<Change> GenerateArm(TypedStatement body, bool isDead)
    {
        var wasDead = _isDead;
        _isDead |= isDead;
        _values.BeginArm();
        Generate(body);
        _isDead = wasDead;
        return _values.EndArm();
    }

    /// <summary>
    /// Unrolls <c>while (c) body</c> as <c>if (c) { body; if (c) { body; ... } }</c>, until <c>c</c> is certainly
    /// false. Each iteration runs inside the one before, so a counter stays known although a fragment may already have
    /// stopped.
    /// </summary>
    private void GenerateWhile(TypedWhile loop)
    {
        _budget.Enter(loop);
        var unsureConditions = new Stack<Value>();
        var isProgressing = true;
        while (GenerateCondition(loop.Condition) is { IsFalse: false } condition)
        {
            if (!isProgressing)
            {
                ReportUnbounded(loop, isEndless: condition.IsTrue);
                break;
            }

            _budget.CountIteration();
            _values.BeginArm();
            Generate(loop.Body);

            // With the same knowledge, every later iteration would go the same way.
            isProgressing = _values.HasKnowledgeChanged;
            if (condition.IsTrue)
            {
                _values.EndArm().ForEach(change => _values.Assign(change.Variable, change.Value));
            }
            else
            {
                unsureConditions.Push(condition);
            }
        }

        while (unsureConditions.TryPop(out var condition))
        {
            foreach (var (variable, value) in _values.EndArm())
            {
                _values.Assign(variable, _emitter.Select(condition, value, _values[variable]));
            }
        }

        _budget.Leave();
    }

    private void ReportUnbounded(TypedWhile loop, bool isEndless)
    {
        if (_reportedLoops.Add(loop.Span.Start))
        {
            var condition = _source.Snippet(loop.Condition.Span);
            _diagnostics.Report(
                isEndless ? LimitErrors.EndlessLoop(loop.Span) : LimitErrors.UnboundedLoop(loop.Span, condition)
            );
        }
    }

    private Value GenerateCondition(TypedExpression condition)
    {
        MoveTo(condition.Span);
        return _expressions.Generate(condition);
    }

    private void MoveTo(TextSpan span)
    {
        _position = span;
        _skeleton.DebugInfo?.Position = span.Start;
    }
}
