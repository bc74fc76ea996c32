using MiniGlsl.Compiler.Diagnostics;

namespace MiniGlsl.Compiler.Semantics;

/// <summary>
/// Declarations with no statement between them. An initializer may use a later one of the run,
/// and the run is then put in dependency order: <c>int a = b; int b = 1;</c> runs as <c>int b = 1; int a = b;</c>.
/// </summary>
internal sealed class DeclarationRun(bool classic, DiagnosticBag diagnostics)
{
    private readonly List<Member> _members = [];
    private readonly List<Reference> _forwardReferences = [];

    private enum Progress
    {
        Waiting,
        Started,
        Placed,
    }

    public void Add(TypedDeclaration declaration, IReadOnlyList<Reference> references)
    {
        _members.Add(new Member(declaration, references));
        for (var index = 0; index < references.Count; index++)
        {
            if (references[index].IsForward)
            {
                _forwardReferences.Add(references[index]);
            }
        }
    }

    public void AddInOrderTo(List<TypedStatement> items)
    {
        if (_forwardReferences.Count == 0 || classic)
        {
            _members.ForEach(member => items.Add(member.Declaration));
        }
        else
        {
            _members.ForEach(member => Place(member, items));
        }

        foreach (
            var reference in _forwardReferences.Where(reference => MemberFor(reference.Variable)?.IsInCycle != true)
        )
        {
            diagnostics.Report(NameErrors.ForwardReference(reference.Span, reference.Variable, classic));
        }
    }

    /// <summary>
    /// Places a declaration after all that it depends on: a depth-first search, on a stack of its own.
    /// </summary>
    private void Place(Member root, List<TypedStatement> items)
    {
        List<Member> path = root.Progress == Progress.Waiting ? [root] : [];
        while (path is [.., var member])
        {
            member.Progress = Progress.Started;
            if (member.Followed == member.References.Count)
            {
                member.Progress = Progress.Placed;
                items.Add(member.Declaration);
                path.RemoveAt(path.Count - 1);
                continue;
            }

            var needed = MemberFor(member.References[member.Followed++].Variable);
            if (needed?.Progress == Progress.Waiting)
            {
                path.Add(needed);
            }
            else if (needed?.Progress == Progress.Started)
            {
                ReportCycle(path, needed);
            }
        }
    }

    /// <summary>
    /// Reports the cycle from <paramref name="first"/> to the end of the path, unless it joins one that is reported.
    /// </summary>
    private void ReportCycle(List<Member> path, Member first)
    {
        for (var index = path.Count - 1; !path[index].IsInCycle; index--)
        {
            path[index].IsInCycle = true;
            if (path[index] == first)
            {
                var cycle = path[index..].ConvertAll(member => member.Declaration.Variable);
                diagnostics.Report(NameErrors.InitializerCycle(first.References[first.Followed - 1].Span, cycle));
                return;
            }
        }
    }

    /// <summary>The variables of a run are numbered one after another.</summary>
    private Member? MemberFor(Variable variable) =>
        _members.ElementAtOrDefault(variable.Index - _members[0].Declaration.Variable.Index);

    private sealed class Member(TypedDeclaration declaration, IReadOnlyList<Reference> references)
    {
        public TypedDeclaration Declaration => declaration;

        public IReadOnlyList<Reference> References => references;

        /// <summary>How many of its references the search has followed.</summary>
        public int Followed { get; set; }

        public Progress Progress { get; set; }

        public bool IsInCycle { get; set; }
    }
}
