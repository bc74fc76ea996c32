namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// Makes the shapes that people write and an optimiser looks for, and near misses of them: a clamp, a blend, one
/// formula for each component. Independent random choices almost never line up like this.
/// </summary>
internal sealed class Idioms(Dice dice, TermGenerator terms)
{
    public Term Expression(Shape shape, int depth) =>
        shape switch
        {
            { Basis: Basis.Bool, Size: 1 } => Test(depth),
            { Size: 1 } => dice.Chance(35) ? Chain(terms.Of(shape, depth), "+", "+", "+", "-") : Formula(shape, depth),
            _ when shape.Basis == Basis.Bool || dice.Chance(60) => Term.Construct(
                shape,
                ForEachLane(terms.Of(shape.Scalar, depth + 1), shape.Size)
            ),
            _ => Formula(shape, depth),
        };

    /// <summary>Statements that assign a number or a vector of numbers.</summary>
    public Step Statement(Place target)
    {
        var formula = terms.Of(target.Shape.Scalar, 2);
        return dice.Weighted(
            (2, () =>
                new Branch(terms.Condition(), new Assign(target, Near(target)), new Assign(target, Near(target)))
            ),
            (target.Shape.Size == 1 ? 2 : 0, () =>
                Choice(target, terms.Of(target.Shape, 1), terms.Of(target.Shape, 1))
            ),
            (target.Shape.Size == 1 ? 2 : 0, () => Choice(target, target, terms.Constant(target.Shape))),
            (target.Shape.Size == 1 ? 2 : 0, () => Clamp(target)),
            (target.Shape.Size > 1 ? 2 : 0, () => new Block([.. target.Variable.Components.Select(Clamp)])),
            (target.Shape.Size > 1 ? 4 : 0, () => ByComponent(target.Variable, formula))
        );
    }

    private static Term Number(Shape shape, int value) => shape.Basis == Basis.Int ? (Term)value : (double)value;

    private Term Formula(Shape shape, int depth)
    {
        var (a, b, t) = (terms.Of(shape, depth), terms.Of(shape, depth), terms.Leaf(shape.Scalar));
        return dice.Pick(
            (a * (Number(shape, 1) - t)) + (b * t),
            a + ((b - a) * t),
            (a * t) + (b * t),
            (a * t) - (t * b),
            (a * terms.Constant(shape.Scalar)) + b - a,
            (a + b) * terms.Constant(shape.Scalar),
            shape.Basis == Basis.Float ? a * Term.Rsq(t) * t : a * a
        );
    }

    private Term Test(int depth)
    {
        var (x, bound) = (terms.Leaf(Shape.Float), terms.Leaf(Shape.Float));
        var (p, q, r) = (terms.Of(Shape.Bool, depth), terms.Of(Shape.Bool, depth), terms.Of(Shape.Bool, depth));
        return dice.Pick(
            Gate(
                terms.Ordering(x, dice.Pick(new Prefix("-", bound), terms.Constant(Shape.Float))),
                terms.Ordering(x, bound)
            ),
            Gate(Gate(p, q), Gate(new Prefix("!", p), r)),
            Gate(Gate(p, q), Gate(r, q)),
            Chain(p, dice.Pick("&&", "||"))
        );
    }

    private Infix Gate(Term left, Term right) => new(left, dice.Pick("&&", "||"), right);

    private Term Chain(Term term, params string[] symbols) =>
        ForEachLane(term, dice.Between(2, 5)).Aggregate((chain, next) => new Infix(chain, dice.Pick(symbols), next));

    private Term Near(Place target) =>
        dice.Pick<Term>(
            target + terms.Leaf(target.Shape),
            target * terms.Leaf(target.Shape),
            terms.Leaf(target.Shape) - target
        );

    /// <summary>A minimum, a maximum, a magnitude or a step, or something like one.</summary>
    private Branch Choice(Place target, Term a, Term b)
    {
        var (yes, no) = dice.Pick<(Term, Term)>(
            (a, b),
            (b, a),
            (new Prefix("-", a), a),
            (a, new Prefix("-", a)),
            (a - b, b - a),
            (b - a, a - b),
            (Number(a.Shape, 0), Number(a.Shape, 1)),
            (Number(a.Shape, 1), Number(a.Shape, 0))
        );
        var test = dice.Chance(85) ? terms.Ordering(a, b) : new Infix(a, dice.Pick("==", "!="), b);
        return new Branch(test, new Assign(target, yes), new Assign(target, no));
    }

    private Step Clamp(Place target)
    {
        Branch Bound(Term bound) => new(terms.Ordering(target, bound), new Assign(target, bound));
        var (first, second) = (Bound(terms.Constant(target.Shape)), Bound(terms.Of(target.Shape, 0)));
        return dice.Chance(50) ? first with { Else = second } : new Block([first, second]);
    }

    private Block ByComponent(Variable vector, Term formula)
    {
        var writes = vector.Components.Zip(ForEachLane(formula, vector.Shape.Size), (place, value) =>
            new Assign(place, value)
        );
        return new Block([.. writes.Where(_ => dice.Chance(85))]);
    }

    private Term[] ForEachLane(Term term, int count) =>
        [.. Enumerable.Range(0, count).Select(lane => Shifted(term, lane))];

    /// <summary>The term on later components, with now and then another constant, though never in a divisor.</summary>
    private Term Shifted(Term term, int lanes, bool mayVary = true) =>
        term switch
        {
            Literal when mayVary && dice.Chance(30) => terms.Constant(term.Shape),
            Place { Index: { } index } place => new Place(place.Variable, (index + lanes) % place.Variable.Shape.Size),
            Prefix prefix => prefix with { Operand = Shifted(prefix.Operand, lanes, mayVary) },
            Infix(var left, var symbol, var right) => new Infix(
                Shifted(left, lanes, mayVary),
                symbol,
                Shifted(right, lanes, mayVary && symbol != "/")
            ),
            Call call => call with
            {
                Arguments = Array.ConvertAll(call.Arguments, argument => Shifted(argument, lanes, mayVary)),
            },
            _ => term,
        };
}
