using MiniGlsl.Compiler.Diagnostics;
using MiniGlsl.Compiler.Text;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>The messages of MG3xxx that concern types. Their help is the user's own code, corrected.</summary>
internal sealed class TypeErrors(SourceText source)
{
    private const string NothingConverts = "MiniGLSL never converts one type to another";

    private readonly Corrections _corrections = new(source);

    public static Finding IndexOfScalar(TextSpan span, Variable variable) =>
        new(
            Code.IndexOfScalar,
            span,
            $"cannot index `{variable.Name}`, which is {variable.Type.WithArticle} and not a vector"
        )
        {
            Related = NameErrors.DeclarationOf(variable, $"declared as `{variable.Type}` here"),
            Help = $"write `{variable.Name}` alone",
        };

    public static Finding IndexOutOfRange(TextSpan span, Variable variable, int index) =>
        new(
            Code.IndexOutOfRange,
            span,
            $"index {index} is out of range for `{variable.Name}`, {variable.Type.WithArticle}"
        )
        {
            Related = NameErrors.DeclarationOf(variable, $"declared as `{variable.Type}` here"),
            Help = $"its components are `{variable.Name}[0]` to `{variable.Name}[{variable.Type.Size - 1}]`",
        };

    public static Finding DivisionByZero(TypedExpression divisor) =>
        new(Code.DivisionByZero, divisor.Span, "division by zero")
        {
            Note = divisor.Type == ShaderType.Int ? "`n / 0` gives `n`" : "the result is undefined",
        };

    public static Finding BadArguments(TextSpan span, Overload[] overloads, TypedExpression[] arguments)
    {
        const int MostShown = 5;
        var types = arguments
            .Take(MostShown)
            .Select(argument => $"{argument.Type}")
            .Concat(arguments.Length > MostShown ? ["..."] : []);
        return new(
            Code.BadArguments,
            span,
            $"`{overloads[0].Name}` cannot be called with `({string.Join(", ", types)})`"
        )
        {
            Help = $"call it as {string.Join(" or ", overloads.Select(overload => $"`{overload}`"))}",
        };
    }

    public Finding Mismatch(TypedExpression value, ShaderType expected, Variable variable, bool isInitializer)
    {
        var target = expected == variable.Type ? $"`{variable.Name}`" : $"a component of `{variable.Name}`";
        var message = isInitializer
            ? $"cannot initialise {target}, {expected.WithArticle}, with {value.Type.WithArticle}"
            : $"cannot assign {value.Type.WithArticle} to {target}, which is {expected.WithArticle}";
        return new(Code.TypeMismatch, value.Span, message)
        {
            Caption = $"this is {value.Type.WithArticle}",
            Related = NameErrors.DeclarationOf(variable, $"declared as `{variable.Type}` here"),
            Note = NothingConverts,
            Help = _corrections.Convert(value, expected) switch
            {
                { } code => $"write `{code}`",
                _ when variable.Declaration is null => $"give it {expected.WithArticle}",
                _ => $"give it {expected.WithArticle}, or change the type of `{variable.Name}`",
            },
        };
    }

    public Finding BadCondition(TypedExpression condition) =>
        new(Code.BadCondition, condition.Span, $"a condition must be one `bool`, not {condition.Type.WithArticle}")
        {
            Caption = $"this is {condition.Type.WithArticle}",
            Related = DeclarationBehind(condition),
            Help = $"write `{_corrections.Test(condition)}`",
        };

    public Finding BadOperand(TextSpan span, OperatorRule rule, TypedExpression operand) =>
        new(Code.BadOperands, span, $"cannot apply `{rule.Symbol}` to {operand.Type.WithArticle}")
        {
            Related = DeclarationBehind(operand),
            Note = $"`{rule.Symbol}` takes {DescribeBases(rule)}",
            Help =
                operand.Type.Base == BaseType.Bool
                    ? $"write `!{_corrections.Operand(operand)}`"
                    : $"write `{_corrections.Operand(operand)} == {Corrections.Zero(operand.Type)}`; "
                        + "to negate a comparison, write `!(a < b)`",
        };

    public Finding BadOperands(TextSpan symbol, OperatorRule rule, TypedExpression left, TypedExpression right) =>
        new(
            Code.BadOperands,
            symbol,
            $"cannot apply `{rule.Symbol}` to {left.Type.WithArticle} and {right.Type.WithArticle}"
        )
        {
            Related = [new(left.Span, $"`{left.Type}`"), new(right.Span, $"`{right.Type}`")],
            Note = rule switch
            {
                _ when !rule.Takes(left.Type.Base) || !rule.Takes(right.Type.Base) =>
                    $"`{rule.Symbol}` takes {DescribeBases(rule)}",
                _ when left.Type.Base != right.Type.Base => $"both operands must have one base type: {NothingConverts}",
                { Shapes: Shapes.Scalars } => $"`{rule.Symbol}` takes only scalars",
                { Shapes: Shapes.Alike } => $"`{rule.Symbol}` takes two scalars, or two vectors of one size",
                _ => "two vectors must have one size",
            },
            Help =
                _corrections.Binary(rule, left, right) is { } code ? $"write `{code}`"
                : _corrections.FirstComponents(rule, left, right) is { } first
                    ? $"work on one component at a time, as in `{first}`"
                : null,
        };

    public Finding ClassicBoolEquality(TextSpan symbol, OperatorRule rule, TypedExpression left, TypedExpression right)
    {
        var (a, b) = (_corrections.Operand(left), _corrections.Operand(right));
        return new(
            Code.ClassicBoolEquality,
            symbol,
            $"with --classic, `{rule.Symbol}` cannot compare `{left.Type}` values"
        )
        {
            Help =
                left.Type.IsVector ? "compare the components with `&&`, `||` and `!`"
                : rule.Symbol == "==" ? $"write `{a} && {b} || !{a} && !{b}`"
                : $"write `{a} && !{b} || !{a} && {b}`",
        };
    }

    public Finding ConstructorCount(TextSpan span, ShaderType type, TypedExpression[] arguments) =>
        new(
            Code.BadConstructor,
            span,
            $"`{type}` takes {type.Size} argument{(type.IsVector ? "s" : "")}, but is given {arguments.Length}"
        )
        {
            Note = $"a constructor takes one `{type.Scalar}` for each component",
            Help = _corrections.Constructor(type, arguments) is { } code
                ? $"write `{code}`"
                : HelpWithoutCode(arguments),
        };

    public Finding ConstructorArgument(ShaderType type, TypedExpression[] arguments)
    {
        var wrong = arguments.First(argument => argument.Type != type.Scalar);
        return new(Code.BadConstructor, wrong.Span, $"`{type}(...)` cannot take {wrong.Type.WithArticle}")
        {
            Caption = $"this is {wrong.Type.WithArticle}",
            Related = DeclarationBehind(wrong),
            Note = NothingConverts,
            Help = _corrections.Constructor(type, arguments) is { } code
                ? $"write `{code}`"
                : HelpWithoutCode(arguments),
        };
    }

    private static string HelpWithoutCode(TypedExpression[] arguments) =>
        Array.Exists(arguments, argument => argument.Type.IsVector)
            ? "store the vector in a variable `v`, and pass `v[0]`, `v[1]` and so on"
            : "there are no casts: compute the value in the type that is needed from the start";

    private static Label[] DeclarationBehind(TypedExpression expression) =>
        expression is TypedVariable { Variable: var variable }
            ? NameErrors.DeclarationOf(variable, $"declared as `{variable.Type}` here")
            : [];

    private static string DescribeBases(OperatorRule rule) =>
        rule.Bases == BaseType.Bool ? "`bool` values" : "`int` or `float` values";
}
