using System.Diagnostics;
using System.Text.RegularExpressions;

namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// Cuts a failing program down to what makes it fail. Every cut leaves it well typed, with its loops bounded.
/// </summary>
internal static class Reducer
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static RandomProgram Reduce(RandomProgram program, Func<RandomProgram, bool> fails)
    {
        var clock = Stopwatch.StartNew();
        for (Block before = null; !ReferenceEquals(before, program.Tree);)
        {
            // After a cut the search goes on from the same place, as the cuts before it have just been tried.
            before = program.Tree;
            for (var index = 0; clock.Elapsed < Patience && Cuts(program.Tree).ElementAtOrDefault(index) is { } tree;)
            {
                var smaller = program.With(tree);
                (program, index) = fails(smaller) ? (smaller, index) : (program, index + 1);
            }
        }

        return program;
    }

    /// <summary>Last step first, because a declaration can go only after its uses.</summary>
    private static IEnumerable<Block> Cuts(Block block) =>
        from index in Enumerable.Range(0, block.Steps.Length).Reverse()
        let later = block.Steps[(index + 1)..]
        from replacement in Replacements(block.Steps[index], later)
        select new Block([.. block.Steps[..index], .. replacement, .. later]);

    private static IEnumerable<Step[]> Replacements(Step step, Step[] later) =>
        step switch
        {
            ShuffledRun run => [run.ByDependency],
            Declare declare when IsUsed(declare, later) => Cuts(step).Select(cut => new[] { cut }),
            Assign { Target.Variable.Role: Role.ReadOnly } => [],
            _ => Cuts(step).Select(cut => new[] { cut }).Prepend([]),
        };

    private static bool IsUsed(Declare declare, Step[] later) =>
        Regex.IsMatch(SourcePrinter.Print(new Block(later)), $@"\b{declare.Variable.Name}\b");

    private static IEnumerable<Step> Cuts(Step step) =>
        step switch
        {
            Block block => Cuts(block),
            Declare { Variable.Role: not Role.ReadOnly } declare => Cuts(declare.Initializer)
                .Select(cut => declare with { Initializer = cut }),
            Assign assign => Cuts(assign.Value).Select(cut => assign with { Value = cut }),
            Loop loop => Cuts(loop.Body).Select(cut => loop with { Body = cut }),
            Branch branch => Cuts(branch),
            _ => [],
        };

    private static IEnumerable<Step> Cuts(Branch branch) =>
        (branch.Else is null ? [branch.Then] : new[] { branch.Then, branch.Else, branch with { Else = null } })
            .Concat(Cuts(branch.Then).Select(cut => branch with { Then = cut }))
            .Concat(Cuts(branch.Else).Select(cut => branch with { Else = cut }))
            .Concat(Cuts(branch.Condition).Select(cut => branch with { Condition = cut }));

    /// <summary>An operand in place of its operation. A divisor stays whole, as GLSL must not divide by zero.</summary>
    private static IEnumerable<Term> Cuts(Term term) =>
        term switch
        {
            Prefix prefix => Cuts(prefix.Operand)
                .Select(Term (cut) => prefix with { Operand = cut })
                .Prepend(prefix.Operand),
            Infix infix => new[] { infix.Left, infix.Right }
                .Where(operand => operand.Shape == term.Shape)
                .Concat(Cuts(infix.Left).Select(cut => infix with { Left = cut }))
                .Concat(Cuts(infix.Operator == "/" ? null : infix.Right).Select(cut => infix with { Right = cut })),
            Call call => call
                .Arguments.Where(argument => argument.Shape == term.Shape)
                .Concat(
                    from index in Enumerable.Range(0, call.Arguments.Length)
                    from cut in Cuts(call.Arguments[index])
                    select call with
                    {
                        Arguments = [.. call.Arguments[..index], cut, .. call.Arguments[(index + 1)..]],
                    }
                ),
            _ => [],
        };
}
