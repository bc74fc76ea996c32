namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>The blocks of a function that can run, and the branches between them, as they are now.</summary>
internal sealed class FlowGraph
{
    private readonly Dictionary<BasicBlock, FlowNode> _nodes = [];

    public FlowGraph(Function function)
    {
        if (function.Blocks.First is { } entry)
        {
            SearchFrom(entry);
        }

        Nodes.Reverse();
        for (var index = 0; index < Nodes.Count; index++)
        {
            Nodes[index].Rank = index;
            foreach (var successor in Nodes[index].Successors)
            {
                _nodes[successor].Predecessors.Add(Nodes[index]);
            }
        }
    }

    /// <summary>In reverse postorder: only the back edge of a loop leads to an earlier one.</summary>
    public List<FlowNode> Nodes { get; } = [];

    public FlowNode this[BasicBlock block] => _nodes[block];

    public bool Reaches(BasicBlock block) => _nodes.ContainsKey(block);

    private void SearchFrom(BasicBlock entry)
    {
        var path = new Stack<FlowNode>([_nodes[entry] = new FlowNode(entry)]);
        while (path.TryPeek(out var node))
        {
            // Until the search ends, the rank counts the successors that it has tried.
            if (node.Rank == node.Successors.Count)
            {
                Nodes.Add(path.Pop());
            }
            else if (node.Successors[^++node.Rank] is var next && !Reaches(next))
            {
                path.Push(_nodes[next] = new FlowNode(next));
            }
        }
    }
}

/// <summary>
/// A block's place in a <see cref="FlowGraph"/>, and in the <see cref="DominatorTree"/> once that is built.
/// </summary>
internal sealed class FlowNode(BasicBlock block)
{
    public BasicBlock Block { get; } = block;

    public IReadOnlyList<BasicBlock> Successors { get; } = block.Successors;

    /// <summary>Those that can run, by rank.</summary>
    public List<FlowNode> Predecessors { get; } = [];

    /// <summary>Its index in <see cref="FlowGraph.Nodes"/>.</summary>
    public int Rank { get; set; }
}
