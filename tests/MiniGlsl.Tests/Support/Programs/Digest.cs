namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// Carries a program's variables to its colour, so that a wrong value anywhere shows. As each scope ends, its floats
/// are added to <c>sum</c>, and its ints and bools are mixed into <c>hash</c>. Without a hash, bools add to the sum.
/// </summary>
internal sealed class Digest(Dice dice, bool hasHash)
{
    private readonly Variable _sum = new("sum", Shape.Vec4);
    private readonly Variable _hash = new("hash", Shape.Int);

    public Step[] Declarations() =>
        [new Declare(_sum, dice.Pick(Variable.Inputs).Whole), .. WithHash(new Declare(_hash, dice.Between(0, 9)))];

    public IEnumerable<Step> Absorb(Variable variable) =>
        variable.Shape.Basis switch
        {
            Basis.Float => [Add(variable.Components)],
            Basis.Int => [Mix(variable.Components)],
            _ => variable.Components.Select(flag => new Branch(flag, hasHash ? Mix([1]) : Add([0.375]))),
        };

    /// <summary>Writes the colour, whole or by component; a component that is left out must come out as zero.</summary>
    public Step[] Publish()
    {
        // Nothing converts an int to a float, but rsq takes one.
        var remainder = _hash.Whole - (_hash.Whole / 13 * 13);
        var addHash = WithHash(Add([Term.Rsq(remainder + 13) * 8.0]));
        var parts = Variable.FragColor.Components.Zip(_sum.Components, (target, value) => new Assign(target, value));
        return dice.Chance(75)
            ? [.. addHash, new Assign(Variable.FragColor.Whole, _sum.Whole)]
            : [.. addHash, .. dice.Shuffled(parts).Skip(dice.Between(0, 1))];
    }

    private Step[] WithHash(Step step) => hasHash ? [step] : [];

    private Assign Mix(Term[] ints) =>
        new(_hash.Whole, ints.Aggregate((Term)_hash.Whole, (hash, next) => (hash * 3) + next));

    private Assign Add(Term[] floats)
    {
        if (floats.Length == 1)
        {
            var target = dice.Pick(_sum.Components);
            return new Assign(target, target + floats[0]);
        }

        var padded = floats.Concat(Enumerable.Repeat<Term>(0.0, 4 - floats.Length));
        return new Assign(_sum.Whole, _sum.Whole + Term.Construct(Shape.Vec4, dice.Shuffled(padded)));
    }
}
