namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// Makes loops that have a bound which the compiler must find: each steps a counter that nothing else assigns.
/// </summary>
internal sealed class LoopGenerator(Dice dice, Scopes scopes, TermGenerator terms)
{
    private const int MostTrips = 4;

    private readonly Stack<Place> _risingCounters = new();

    public int Nesting { get; private set; }

    /// <summary>
    /// Declares a counter in the open scope, and loops over it. The body is given the step to end with.
    /// </summary>
    public Step[] Counted(Func<Step, Block> body)
    {
        var shape = new Shape(dice.Pick(terms.Counting, terms.Counting, Basis.Float), dice.Pick(1, 1, 1, 2, 3));
        var variable = new Variable(scopes.FreshName(shape), shape, Role.ReadOnly);
        var counter = dice.Pick(variable.Components);
        var course = shape.Basis == Basis.Int ? IntCourse(counter) : FloatCourse(counter);

        // Values are known by component, so the counter's neighbours may be anything.
        var starts = variable.Components.Select(place => place == counter ? course.Start : terms.Leaf(place.Shape));
        var declaration = new Declare(variable, shape.Size == 1 ? course.Start : Term.Construct(shape, starts));
        scopes.Add(variable);
        var loop = new Loop(MaybeStopEarly(course.Test), Within(counter, course, body));
        return [declaration, dice.Chance(20) ? new Branch(terms.Condition(), loop) : loop];
    }

    private Block Within(Place counter, Course course, Func<Step, Block> body)
    {
        Nesting++;
        _risingCounters.Push(course.RisesFromZero ? counter : null);
        var block = body(new Assign(counter, course.Next));
        _risingCounters.Pop();
        Nesting--;
        return block;
    }

    private Course IntCourse(Place i)
    {
        var trips = dice.Between(0, MostTrips);
        var outer = _risingCounters.FirstOrDefault();
        return dice.Weighted<Course>(
            (4, () => new(0, i < trips, i + 1, RisesFromZero: true)),
            (outer is null ? 0 : 5, () => new(0, new Infix(i, "<=", outer), i + 1)),
            (1, () => new(trips, new Infix(i, "!=", 0), i - 1)),
            (1, () => new(1, i * i < 40, i * 2)),
            (1, () => new(trips * 5, i > 0, i / 3))
        );
    }

    private Course FloatCourse(Place x) =>
        dice.Pick<Course>(
            new(0.0, x < dice.Between(1, MostTrips) / 2.0, x + 0.5),
            new(1.0, new Infix(x, ">=", 0.25), x * 0.5),
            new(1.0, Term.Rsq(x) > 0.55, x + 1.0)
        );

    private Term MaybeStopEarly(Term test) =>
        dice.Weighted(
            (4, () => test),
            (3, () => new Infix(test, "&&", terms.Condition())),
            (1, () => new Infix(terms.Condition(), "&&", test)),
            (1, () => new Prefix("!", new Infix(terms.Condition(), "||", new Prefix("!", test))))
        );

    /// <summary>The values that a counter runs through.</summary>
    private sealed record Course(Term Start, Term Test, Term Next, bool RisesFromZero = false);
}
