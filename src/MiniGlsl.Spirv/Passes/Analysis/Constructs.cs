namespace MiniGlsl.Spirv.Passes.Analysis;

/// <summary>Where each block that can run stands among the selections and loops of structured control flow.</summary>
internal sealed class Constructs
{
    private readonly BasicBlock?[] _headers;
    private readonly bool[] _isContinuing;

    public Constructs(FlowGraph graph)
    {
        _headers = new BasicBlock?[graph.Nodes.Count];
        _isContinuing = new bool[graph.Nodes.Count];
        var dominators = new DominatorTree(graph);
        var namedBy = new Dictionary<BasicBlock, FlowNode>();
        foreach (var node in graph.Nodes)
        {
            if (node.Block.MergeBlock() is { } merge)
            {
                namedBy[merge] = namedBy[node.Block.ContinueBlock() ?? merge] = node;
            }

            if ((namedBy.GetValueOrDefault(node.Block) ?? dominators.ParentOf(node)) is { } above)
            {
                var isInside = above.Block.Merge is not null && above.Block.MergeBlock() != node.Block;
                _headers[node.Rank] = isInside ? above.Block : HeaderOf(above);
                _isContinuing[node.Rank] = IsInContinueConstruct(above) || above.Block.ContinueBlock() == node.Block;
            }
        }
    }

    /// <summary>The header of the innermost construct around a block.</summary>
    public BasicBlock? HeaderOf(FlowNode node) => _headers[node.Rank];

    /// <summary>Whether a block lies on the way from a continue target back to its loop's header.</summary>
    public bool IsInContinueConstruct(FlowNode node) => _isContinuing[node.Rank];
}
