namespace MiniGlsl.Tests.Support.Programs;

/// <summary>Makes random expressions of a given type from the variables in scope.</summary>
internal sealed class TermGenerator(Dice dice, Scopes scopes, ProgramLimits limits, bool constantOnly = false)
{
    private static readonly string[] FloatSpellings =
    [
        "0.0",
        "1.0",
        "1.0",
        "2.0",
        "0.5",
        "0.25",
        "1.5",
        "3.",
        ".75",
        "0.1",
        "0.3",
        "1.7",
        "1e0",
        "12.5E-2",
        "0.07e+1",
    ];

    private readonly TermMemory _memory = new(dice, scopes);

    private readonly IReadOnlyList<Variable> _inputs = limits.HasFlag(ProgramLimits.Repetitive)
        ? dice.Several(2, 3, () => dice.Pick(Variable.Inputs))
        : Variable.Inputs;

    /// <summary>The weight, 1 or 0, of what GLSL lacks or reads differently.</summary>
    private int BeyondGlsl => limits.HasFlag(ProgramLimits.SameInGlsl) ? 0 : 1;

    private bool IsClassic => limits.HasFlag(ProgramLimits.Classic);

    /// <summary>Int, unless the program must do without.</summary>
    public Basis Counting => limits.HasFlag(ProgramLimits.IntegerFree) ? Basis.Float : Basis.Int;

    public Shape AnyShape() =>
        new(dice.Pick(Basis.Float, Basis.Float, Basis.Float, Counting, Counting, Basis.Bool), AnySize());

    public Term Of(Shape shape, int depth) =>
        !limits.HasFlag(ProgramLimits.Repetitive)
            ? Fresh(shape, depth)
            : dice.Weighted(
                (5, () => _memory.Keep(Fresh(shape, depth))),
                (2, () => _memory.Recall(shape) ?? Leaf(shape)),
                (depth > 1 ? 3 : 0, () => new Idioms(dice, this).Expression(shape, dice.Between(0, 1)))
            );

    /// <summary>A condition, more often than not one that differs between fragments.</summary>
    public Term Condition() => dice.Chance(35) ? InputTest() : Of(Shape.Bool, 2);

    public Term InputTest() => Ordering(dice.Pick(dice.Pick(_inputs).Components), Leaf(Shape.Float));

    public Term Leaf(Shape shape)
    {
        var locals = PlacesOf(shape, scopes.Visible);
        var inputs = PlacesOf(shape, _inputs);
        return dice.Weighted(
            (locals.Length > 0 ? 6 : 0, () => dice.Pick(locals)),
            (inputs.Length > 0 ? 3 : 0, () => dice.Pick(inputs)),
            (2, () => shape.Size == 1 ? Constant(shape) : Constructor(shape, 0))
        );
    }

    public Term Constant(Shape scalar) =>
        scalar.Basis switch
        {
            Basis.Bool => new Literal(scalar, dice.Pick("true", "false")),
            Basis.Float => new Literal(scalar, dice.Pick(FloatSpellings)),
            _ => dice.Chance(92)
                ? dice.Between(-3, 7)
                : dice.Pick<Term>(255, 1024, IsClassic ? 32767 : 2097151, LeastInt()),
        };

    public Infix Ordering(Term left, Term right) => new(left, dice.Pick("<", "<=", ">", ">="), right);

    private static Term LeastInt() => (Term)(-16384) * 16384 * 8;

    private Term Fresh(Shape shape, int depth) =>
        depth <= 0 || dice.Chance(15)
            ? Leaf(shape)
            : shape switch
            {
                { Basis: Basis.Bool, Size: 1 } => Truth(depth - 1),
                { Basis: Basis.Bool } => dice.Chance(70 * BeyondGlsl)
                    ? Logic(shape, depth - 1)
                    : Constructor(shape, depth - 1),
                { Size: 1 } => Number(shape, depth - 1),
                _ => Vector(shape, depth - 1),
            };

    private int AnySize() => dice.Pick(1, 1, 1, 2, 3, 4);

    private Place[] PlacesOf(Shape shape, IEnumerable<Variable> variables) =>
        [
            .. variables
                .Where(variable => !constantOnly || variable.Role == Role.Constant)
                .Select(variable => shape.Size == 1 ? dice.Pick(variable.Components) : variable.Whole)
                .Where(place => place.Shape == shape),
        ];

    private Term Constructor(Shape shape, int depth) =>
        Term.Construct(shape, dice.Several(shape.Size, shape.Size, () => Of(shape.Scalar, depth)));

    private Infix Both(Shape shape, int depth, params string[] symbols) =>
        new(Of(shape, depth), dice.Pick(symbols), Of(shape, depth));

    private Term Truth(int depth) =>
        dice.Weighted(
            (8, () => Ordering(Of(Shape.Float, depth), Of(Shape.Float, depth))),
            (4, () => Ordering(Of(new Shape(Counting), depth), Of(new Shape(Counting), depth))),
            (3, () => Both(ComparableShape(), depth, "==", "!=")),
            (2, NearEquality),
            (8, () => Logic(Shape.Bool, depth)),
            (2, GuardedTest),
            (1, () => Constructor(Shape.Bool, depth))
        );

    private Term Logic(Shape shape, int depth) =>
        dice.Chance(25) ? new Prefix("!", Of(shape, depth)) : Both(shape, depth, "&&", "||");

    private Shape ComparableShape() =>
        new(IsClassic ? dice.Pick(Counting, Basis.Float) : dice.Pick(Basis.Bool, Counting, Basis.Float), AnySize());

    /// <summary>Compares vectors that differ in one component at most, as random ones would differ in all.</summary>
    private Infix NearEquality()
    {
        var shape = ComparableShape() with { Size = dice.Between(2, 4) };
        var components = dice.Several(shape.Size, shape.Size, () => Leaf(shape.Scalar));
        var left = Term.Construct(shape, components);
        components[dice.Between(0, shape.Size - 1)] = Leaf(shape.Scalar);
        return new Infix(left, dice.Pick("==", "!="), Term.Construct(shape, components));
    }

    /// <summary>
    /// A test that is undefined just where the other side of its <c>&amp;&amp;</c> or <c>||</c> decides.
    /// </summary>
    private Infix GuardedTest()
    {
        var x = Leaf(Shape.Float);
        var risky = Ordering(Term.Rsq(x), Leaf(Shape.Float));
        var (guard, symbol) = dice.Pick((x > 0.0, "&&"), (new Infix(x, "<=", 0.0), "||"));
        return dice.Chance(50 * BeyondGlsl) ? new Infix(risky, symbol, guard) : new Infix(guard, symbol, risky);
    }

    private Term Number(Shape shape, int depth) =>
        dice.Weighted(
            (14, () => Both(shape, depth, "+", "-", "*")),
            (2, () => new Prefix("-", Of(shape, depth))),
            (3, () => Of(shape, depth) / Divisor(shape, depth)),
            (3 * BeyondGlsl, () => shape == Shape.Int ? Both(shape, depth, "^") : FloatPower(depth)),
            (2, () => DotProduct(shape with { Size = dice.Between(3, 4) }, depth)),
            (shape == Shape.Float ? 2 : 0, () =>
                Term.Rsq(Positive(dice.Pick(Shape.Float, Shape.Float, new Shape(Counting))))
            ),
            (1, () => Constructor(shape, depth))
        );

    /// <summary>In GLSL no integer divisor may be 0 or -1. A square plus one is neither, even when it wraps.</summary>
    private Term Divisor(Shape shape, int depth) =>
        shape == Shape.Int
            ? dice.Weighted(
                (6 * BeyondGlsl, () => Of(shape, depth)),
                (2, () => dice.Pick(1, 2, 3, 4, 7, -2, -5)),
                (1, () => Positive(shape))
            )
            : dice.Weighted(
                (1, () => Of(shape, depth)),
                (2, () => dice.Pick(2.0, 3.0, 0.5, -4.0, 1.0)),
                (3, () => Positive(shape))
            );

    private Term Positive(Shape shape)
    {
        var root = Leaf(shape);
        return (root * root) + (shape == Shape.Int ? (Term)1 : dice.Pick(0.25, 1.0));
    }

    private Infix FloatPower(int depth) =>
        dice.Weighted<Infix>(
            (4, () => new(Of(Shape.Float, depth), "^", dice.Pick(0.0, 1.0, 2.0, 2.0, 3.0, 4.0, 5.0, -1.0, -2.0, -3.0))),
            (3, () => new(Positive(Shape.Float), "^", Of(Shape.Float, depth))),
            (3, () => new(Leaf(Shape.Float), "^", Leaf(Shape.Float)))
        );

    private Call DotProduct(Shape vector, int depth) =>
        new(vector.Scalar, "dp3", [Of(vector, depth), Of(vector, depth)]);

    private Term Vector(Shape shape, int depth) =>
        dice.Weighted(
            (6, () => Both(shape, depth, "+", "-", "*")),
            (1, () => Of(shape, depth) * Of(shape.Scalar, depth)),
            (1, () => Of(shape.Scalar, depth) * Of(shape, depth)),
            (1, () => new Prefix("-", Of(shape, depth))),
            (3, () => Constructor(shape, depth)),
            (shape == Shape.Vec4 ? 3 : 0, () => new Call(shape, "lit", [Of(shape, depth)]))
        );
}
