namespace MiniGlsl.Tests.Support.Programs;

/// <summary>Makes the declarations and statements of one random program.</summary>
internal sealed class StatementGenerator
{
    private const int DeepestNesting = 3;
    private const int DeepestLoop = 2;

    private readonly Dice _dice;
    private readonly ProgramLimits _limits;
    private readonly Scopes _scopes = new();
    private readonly TermGenerator _terms;
    private readonly TermGenerator _constants;
    private readonly LoopGenerator _loops;
    private readonly Digest _digest;

    /// <summary>How many more statements may hold others. It keeps programs short enough to read.</summary>
    private int _compoundsLeft;

    public StatementGenerator(Dice dice, ProgramLimits limits)
    {
        (_dice, _limits) = (dice, limits);
        _terms = new TermGenerator(dice, _scopes, limits);
        _constants = new TermGenerator(dice, _scopes, limits, constantOnly: true);
        _loops = new LoopGenerator(dice, _scopes, _terms);
        _digest = new Digest(dice, hasHash: _terms.Counting == Basis.Int);
        _compoundsLeft = IsRepetitive ? dice.Between(0, 3) : dice.Between(2, 9);
    }

    private bool IsClassic => _limits.HasFlag(ProgramLimits.Classic);

    private bool IsForGlsl => _limits.HasFlag(ProgramLimits.SameInGlsl);

    private bool IsRepetitive => _limits.HasFlag(ProgramLimits.Repetitive);

    private Shape Counter => new(_terms.Counting);

    private bool MayLoop => !_limits.HasFlag(ProgramLimits.LoopFree) && _loops.Nesting < DeepestLoop;

    public Block Program() =>
        _scopes.Enclose(() =>
            [
                .. _digest.Declarations(),
                Declaration(Shape.Float, Role.Plain, _scopes.FreshName(Shape.Float)),
                Declaration(Counter, Role.Plain, _scopes.FreshName(Counter)),
                .. _dice.Several(1, 4, Declarations),
                Steering(),
                .. Statements(3, 7, nesting: 0),
                .. AbsorbScope(),
                .. _digest.Publish(),
                .. _dice.Several(0, 1, () => IsClassic ? ResultWrite() : new Branch(_terms.Condition(), ResultWrite())),
            ]
        );

    private Block Scope(int nesting, params Step[] ending) =>
        _scopes.Enclose(() =>
            [.. _dice.Several(0, 2, Declarations), .. Statements(1, 3, nesting), .. AbsorbScope(), .. ending]
        );

    /// <summary>A few variables stay unread, which gives an optimiser something to remove.</summary>
    private Step[] AbsorbScope() => [.. _scopes.Innermost.Where(_ => _dice.Chance(90)).SelectMany(_digest.Absorb)];

    private Step[] Statements(int least, int most, int nesting) =>
        _dice.Several(least, most, () => !IsClassic && _dice.Chance(12) ? Declarations() : Statement(nesting));

    private Step Declarations() =>
        !IsClassic && !IsForGlsl && _dice.Chance(20) ? ForwardReferences() : AnyDeclaration();

    /// <summary>
    /// The variables share a base type, so that they read each other. Their names are fresh, because an early use of a
    /// name that hides another would mean the outer one.
    /// </summary>
    private ShuffledRun ForwardReferences()
    {
        var shape = _terms.AnyShape();
        var run = _dice.Several(2, 4, () =>
            Declaration(_dice.Pick(shape, shape.Scalar), AnyRole(), _scopes.FreshName(shape))
        );
        return new ShuffledRun(run, _dice.Shuffled(run));
    }

    private Declare AnyDeclaration()
    {
        var shape = _terms.AnyShape();
        var outerNames = _scopes.NamesToShadow;
        var name = outerNames.Length > 0 && _dice.Chance(40) ? _dice.Pick(outerNames) : _scopes.FreshName(shape);
        return Declaration(shape, AnyRole(), name);
    }

    private Role AnyRole() => _dice.Chance(15) ? Role.Constant : Role.Plain;

    private Declare Declaration(Shape shape, Role role, string name)
    {
        var isBare = role == Role.Plain && !IsForGlsl && _dice.Chance(12);
        var initializer = isBare ? null : (role == Role.Constant ? _constants : _terms).Of(shape, 2);
        return new Declare(_scopes.Add(new Variable(name, shape, role)), initializer);
    }

    private Step Statement(int nesting) =>
        nesting < DeepestNesting && _compoundsLeft > 0 && _dice.Chance(55) ? Compound(nesting + 1) : Simple(nesting);

    private Step Compound(int nesting)
    {
        _compoundsLeft--;
        return _dice.Weighted<Step>(
            (3, () => new Branch(_terms.Condition(), Arm(nesting))),
            (1, () => new Branch(_terms.Condition(), Chain(1, nesting))),
            (3, () => Chain(1, nesting)),
            (2, () => Chain(_dice.Between(2, 4), nesting)),
            (MayLoop ? 5 : 0, () =>
                _scopes.Enclose(() => [.. _loops.Counted(step => Scope(nesting, step)), .. AbsorbScope()])
            ),
            (1, () => Scope(nesting))
        );
    }

    private Branch Chain(int tests, int nesting) =>
        new(
            _terms.Condition(),
            Arm(nesting),
            tests > 1 ? Chain(tests - 1, nesting)
                : _dice.Chance(80) ? Arm(nesting)
                : null
        );

    private Step Arm(int nesting) =>
        _dice.Weighted<Step>((12, () => Scope(nesting)), (7, Assignment), (1, () => new EmptyStep()));

    private Step Simple(int nesting) =>
        _dice.Weighted(
            (20, Assignment),
            (IsRepetitive ? 20 : 0, Idiom),
            (2, Steering),
            (2, GuardedAssignment),
            (IsClassic && nesting > 0 ? 0 : 2, ResultWrite),
            (1, () => new EmptyStep())
        );

    private Step Assignment() =>
        Write(Assignable(_ => true), target => _dice.Chance(40) ? Update(target) : _terms.Of(target.Shape, 3));

    private Step Idiom() =>
        Assignable(shape => shape.Basis != Basis.Bool) is [_, ..] targets
            ? new Idioms(_dice, _terms).Statement(_dice.Pick(targets))
            : new EmptyStep();

    /// <summary>A new value that depends on the old one, so that earlier assignments still count.</summary>
    private Infix Update(Place target) =>
        new(
            target,
            target.Shape.Basis != Basis.Bool ? _dice.Pick("+", "-") : _dice.Pick("&&", "||"),
            _terms.Of(target.Shape, 2)
        );

    /// <summary>No int is an input, so only a branch on an input makes one that the compiler cannot know.</summary>
    private Branch Steering()
    {
        var targets = Assignable(shape => shape == Counter);
        Step Set() => Write(targets, target => _terms.Constant(target.Shape));
        return new Branch(_terms.InputTest(), Set(), new Branch(_terms.InputTest(), Set()));
    }

    /// <summary>An arm whose value is undefined just when it is not taken.</summary>
    private Branch GuardedAssignment()
    {
        var x = _terms.Leaf(Shape.Float);
        var (guard, risky) = _dice.Weighted<(Term, Term)>(
            (1, () => (x > 0.0, Term.Rsq(x))),
            (1, () => (new Infix(x, "!=", 0.0), _terms.Leaf(Shape.Float) / x)),
            (IsForGlsl ? 0 : 1, () => (x > 0.0, new Infix(x, "^", 1.5)))
        );
        return new Branch(guard, Write(Assignable(shape => shape == Shape.Float), _ => risky));
    }

    private Step ResultWrite() =>
        Write(
            _dice.Chance(50)
                ? [Variable.FragDepth.Whole]
                : [Variable.FragColor.Whole, .. Variable.FragColor.Components],
            target => _terms.Of(target.Shape, 2)
        );

    /// <summary>
    /// Each variable whole, and one of its components. GLSL has no logic to update a whole bool vector with.
    /// </summary>
    private Place[] Assignable(Func<Shape, bool> fits) =>
        [
            .. _scopes
                .Visible.Where(variable => variable.Role == Role.Plain)
                .SelectMany(variable => new[] { variable.Whole, _dice.Pick(variable.Components) })
                .Where(place => fits(place.Shape) && !(IsForGlsl && place.Shape is { Basis: Basis.Bool, Size: > 1 })),
        ];

    /// <summary>Assigns one of the targets. Shadowing may have left none.</summary>
    private Step Write(Place[] targets, Func<Place, Term> value)
    {
        if (targets is [])
        {
            return new EmptyStep();
        }

        var target = _dice.Pick(targets);
        return new Assign(target, value(target));
    }
}
