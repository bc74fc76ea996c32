namespace MiniGlsl.Tests.Support.Programs;

/// <summary>The short terms made lately, so that a program can say one again.</summary>
internal sealed class TermMemory(Dice dice, Scopes scopes)
{
    private const int MostLeaves = 6;
    private const int Recent = 4;

    private readonly List<Term> _terms = [];

    public Term Keep(Term term)
    {
        if (LeavesOf(term).Count() <= MostLeaves)
        {
            _terms.Add(term);
        }

        return term;
    }

    /// <summary>A recent term whose names still mean the same variables, or null.</summary>
    public Term Recall(Shape shape)
    {
        var visible = scopes.Visible.Concat(Variable.Inputs).ToHashSet();
        bool Fits(Term term) =>
            term.Shape == shape && LeavesOf(term).OfType<Place>().All(place => visible.Contains(place.Variable));
        return Enumerable.Reverse(_terms).Where(Fits).Take(Recent).ToArray() is [_, ..] recent
            ? dice.Pick(recent)
            : null;
    }

    private static IEnumerable<Term> LeavesOf(Term term) =>
        term switch
        {
            Prefix prefix => LeavesOf(prefix.Operand),
            Infix infix => LeavesOf(infix.Left).Concat(LeavesOf(infix.Right)),
            Call call => call.Arguments.SelectMany(LeavesOf),
            _ => [term],
        };
}
