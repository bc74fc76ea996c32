using System.Diagnostics;

namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// Writes a tree as MiniGLSL, with only the parentheses that it needs, so that a parser's precedence matters.
/// </summary>
internal static class SourcePrinter
{
    private const int Tightest = 7;

    public static string Print(Block program) => string.Join('\n', Lines(program)) + "\n";

    private static IEnumerable<string> Lines(Step step) =>
        step switch
        {
            Block block => ["{", .. block.Steps.SelectMany(Lines).Select(Indent), "}"],
            ShuffledRun run => run.AsWritten.SelectMany(Lines),
            Declare { Initializer: null } declare => [$"{Head(declare.Variable)};"],
            Declare declare => [$"{Head(declare.Variable)} = {Text(declare.Initializer)};"],
            Assign assign => [$"{Text(assign.Target)} = {Text(assign.Value)};"],
            Loop loop => [$"while ({Text(loop.Condition)})", .. Body(loop.Body)],
            Branch branch => Lines(branch, "if"),
            _ => [";"],
        };

    private static IEnumerable<string> Lines(Branch branch, string keyword) =>
        [
            $"{keyword} ({Text(branch.Condition)})",
            .. Body(branch.Then),
            .. branch.Else switch
            {
                null => [],
                Branch next => Lines(next, "else if"),
                var last => Body(last).Prepend("else"),
            },
        ];

    private static IEnumerable<string> Body(Step step) => step is Block ? Lines(step) : Lines(step).Select(Indent);

    private static string Indent(string line) => "    " + line;

    private static string Head(Variable variable) =>
        $"{(variable.Role == Role.Constant ? "const " : "")}{variable.Shape} {variable.Name}";

    private static string Text(Term term) =>
        term switch
        {
            Literal literal => literal.Text,
            Place { Index: null } place => place.Variable.Name,
            Place place => $"{place.Variable.Name}[{place.Index}]",
            Call call => $"{call.Name}({string.Join(", ", call.Arguments.Select(Text))})",

            // The space keeps GLSL from reading a decrement.
            Prefix { Operator: "-", Operand: Prefix inner } => $"- {Text(inner)}",
            Prefix prefix => prefix.Operator + Operand(prefix.Operand, Tightest),
            Infix infix => Text(infix),
            _ => throw new UnreachableException(),
        };

    private static string Text(Infix infix)
    {
        var level = Level(infix);
        var groupsRight = infix.Operator == "^";
        var groupsLeft = !groupsRight && !Infix.Compares(infix.Operator);
        var left = Operand(infix.Left, groupsLeft ? level : level + 1);
        var right = Operand(infix.Right, groupsRight ? level : level + 1);
        return $"{left} {infix.Operator} {right}";
    }

    private static string Operand(Term term, int leastLevel) =>
        Level(term) < leastLevel ? $"({Text(term)})" : Text(term);

    private static int Level(Term term) =>
        (term as Infix)?.Operator switch
        {
            null => Tightest,
            "^" => 6,
            "*" or "/" => 5,
            "+" or "-" => 4,
            "&&" => 2,
            "||" => 1,
            _ => 3,
        };
}
