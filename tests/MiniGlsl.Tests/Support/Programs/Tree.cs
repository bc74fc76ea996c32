using System.Globalization;

namespace MiniGlsl.Tests.Support.Programs;

internal enum Basis
{
    Bool,
    Int,
    Float,
}

/// <summary>A type of MiniGLSL: a scalar, or a vector of two to four.</summary>
internal sealed record Shape(Basis Basis, int Size = 1)
{
    public static readonly Shape Bool = new(Basis.Bool);
    public static readonly Shape Int = new(Basis.Int);
    public static readonly Shape Float = new(Basis.Float);
    public static readonly Shape Vec4 = new(Basis.Float, 4);

    public Shape Scalar => new(Basis);

    public override string ToString() =>
        Basis switch
        {
            Basis.Bool => Size == 1 ? "bool" : $"bvec{Size}",
            Basis.Int => Size == 1 ? "int" : $"ivec{Size}",
            _ => Size == 1 ? "float" : $"vec{Size}",
        };
}

internal enum Role
{
    /// <summary>Any statement may assign it.</summary>
    Plain,

    /// <summary>A <c>const</c> or a uniform.</summary>
    Constant,

    /// <summary>An attribute, or a loop's counter, which only its loop may step.</summary>
    ReadOnly,
}

/// <summary>One declared variable. The tree refers to the object, so the oracle never resolves a name.</summary>
internal sealed class Variable(string name, Shape shape, Role role = Role.Plain)
{
    public static readonly Variable FragColor = new("gl_FragColor", Shape.Vec4);
    public static readonly Variable FragDepth = new("gl_FragDepth", Shape.Bool);

    public static IReadOnlyList<Variable> Inputs { get; } =
    [
        new("gl_FragCoord", Shape.Vec4, Role.ReadOnly),
        .. Probe.Varyings.Select(name => new Variable(name, Shape.Vec4, Role.ReadOnly)),
        .. Probe.Uniforms.Select(name => new Variable(name, Shape.Vec4, Role.Constant)),
    ];

    public string Name => name;

    public Shape Shape => shape;

    public Role Role => role;

    public Place Whole => new(this, null);

    /// <summary>Each of its scalars.</summary>
    public Place[] Components =>
        shape.Size == 1 ? [Whole] : [.. Enumerable.Range(0, shape.Size).Select(index => new Place(this, index))];
}

/// <summary>An expression. C#'s operators build trees, so that the generators read like the code they write.</summary>
internal abstract record Term(Shape Shape)
{
    public static implicit operator Term(int value) => Signed(Shape.Int, value, $"{Math.Abs(value)}");

    public static implicit operator Term(double value) =>
        Signed(Shape.Float, value, Math.Abs(value).ToString("0.0###", CultureInfo.InvariantCulture));

    public static Term operator +(Term left, Term right) => new Infix(left, "+", right);

    public static Term operator -(Term left, Term right) => new Infix(left, "-", right);

    public static Term operator *(Term left, Term right) => new Infix(left, "*", right);

    public static Term operator /(Term left, Term right) => new Infix(left, "/", right);

    public static Term operator <(Term left, Term right) => new Infix(left, "<", right);

    public static Term operator >(Term left, Term right) => new Infix(left, ">", right);

    public static Term Construct(Shape shape, IEnumerable<Term> components) =>
        new Call(shape, $"{shape}", [.. components]);

    public static Term Rsq(Term argument) => new Call(Shape.Float, "rsq", [argument]);

    private static Term Signed(Shape shape, double value, string digits) =>
        value < 0 ? new Prefix("-", new Literal(shape, digits)) : new Literal(shape, digits);
}

internal sealed record Literal(Shape Shape, string Text) : Term(Shape);

internal sealed record Place(Variable Variable, int? Index)
    : Term(Index is null ? Variable.Shape : Variable.Shape.Scalar);

internal sealed record Prefix(string Operator, Term Operand) : Term(Operand.Shape);

internal sealed record Infix(Term Left, string Operator, Term Right)
    : Term(Compares(Operator) ? Shape.Bool : Left.Shape with { Size = Math.Max(Left.Shape.Size, Right.Shape.Size) })
{
    public static bool Compares(string symbol) => symbol is "<" or "<=" or ">" or ">=" or "==" or "!=";
}

/// <summary>A call of a built-in function or a constructor.</summary>
internal sealed record Call(Shape Shape, string Name, Term[] Arguments) : Term(Shape);

/// <summary>A statement or a declaration.</summary>
internal abstract record Step;

internal sealed record Declare(Variable Variable, Term Initializer) : Step;

/// <summary>
/// Declarations that take effect in one order and are written in another, which makes forward references.
/// </summary>
internal sealed record ShuffledRun(Declare[] ByDependency, Declare[] AsWritten) : Step;

internal sealed record Assign(Place Target, Term Value) : Step;

internal sealed record Branch(Term Condition, Step Then, Step Else = null) : Step;

internal sealed record Loop(Term Condition, Step Body) : Step;

internal sealed record Block(Step[] Steps) : Step;

internal sealed record EmptyStep : Step;
