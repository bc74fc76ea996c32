using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.ControlFlow;

/// <summary>
/// Makes each decided branch unconditional, and removes the blocks and constructs that this leaves without a use.
/// </summary>
internal static class BranchFolding
{
    public static bool Apply(Function function)
    {
        var sizeBefore = SizeOf(function);
        var selectors = FoldBranches(new FlowGraph(function));
        var graph = new FlowGraph(function);
        var constructs = new Constructs(graph);
        var idle = graph.Nodes.FindAll(node => IsIdleHeader(node.Block, graph, constructs));
        idle.ForEach(header => header.Block.Merge!.Destroy());
        foreach (var block in graph.Nodes.Select(node => node.Block))
        {
            if (block is { Merge.Opcode: Op.SelectionMerge, Terminator.Opcode: Op.Branch })
            {
                KeepSelection(block, selectors.GetValueOrDefault(block));
            }
        }

        UnreachableBlocks.Remove(function, graph);
        return SizeOf(function) != sizeBefore;
    }

    /// <summary>Whatever this step changes gets shorter, so its length in words tells whether anything did.</summary>
    private static int SizeOf(Function function)
    {
        var words = 0;
        function.Visit(instruction => words += instruction.WordCount);
        return words;
    }

    /// <summary>Folds the branches, and returns the selector that each switch among them had.</summary>
    private static Dictionary<BasicBlock, Id> FoldBranches(FlowGraph graph)
    {
        var constructs = new Constructs(graph);
        var selectors = new Dictionary<BasicBlock, Id>();
        foreach (var node in graph.Nodes)
        {
            // A loop must keep its back edge, even one that is never taken.
            var exit = node.Block.Exit();
            if (!constructs.IsInContinueConstruct(node) && Branches.DecidedTarget(exit) is { } target)
            {
                if (exit.Opcode == Op.Switch)
                {
                    selectors[node.Block] = exit.IdAt(0);
                }

                exit.Rewrite(Op.Branch, target.Id);
            }
        }

        return selectors;
    }

    /// <summary>
    /// Whether a construct has no choice left to make, does not repeat, and is not left early by a break.
    /// </summary>
    private static bool IsIdleHeader(BasicBlock header, FlowGraph graph, Constructs constructs)
    {
        if (
            header.MergeBlock() is not { } merge
            || header.Exit().Opcode != Op.Branch
            || (header.ContinueBlock() is { } next && graph.Reaches(next))
        )
        {
            return false;
        }

        return !graph.Reaches(merge)
            || (graph[merge].Predecessors is [var last] && (last.Block == header || EndsBody(last)));

        bool EndsBody(FlowNode node) =>
            constructs.HeaderOf(node) == header && node.Block is { Merge: null, Terminator.Opcode: Op.Branch };
    }

    /// <summary>
    /// A selection that a break still needs must end in a choice, although only one way is ever taken.
    /// </summary>
    private static void KeepSelection(BasicBlock header, Id? selector)
    {
        var exit = header.Exit();
        if (selector is not null)
        {
            exit.Rewrite(Op.Switch, selector, exit.IdAt(0));
        }
        else
        {
            var always = header.Module.GetConstant(header.Module.GetBoolType(), true);
            exit.Rewrite(Op.BranchConditional, always, exit.IdAt(0), header.Merge!.IdAt(0));
        }
    }
}
