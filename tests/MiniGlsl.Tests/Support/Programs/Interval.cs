using System.Globalization;

namespace MiniGlsl.Tests.Support.Programs;

/// <summary>
/// The values that a correct implementation may give for one scalar. An int is a point, and a float widens as it is
/// rounded. A bool is 0, 1, or both when it hangs on rounding or on something undefined. An undefined float is NaN at
/// both ends.
/// </summary>
internal readonly record struct Interval(double Low, double High)
{
    public static readonly Interval Undefined = Exactly(double.NaN);
    public static readonly Interval Zero = Exactly(0);
    public static readonly Interval One = Exactly(1);
    public static readonly Interval EitherTruth = new(0, 1);

    /// <summary>
    /// Relative errors, each a few times what Vulkan allows, to leave room for an optimiser's regrouping.
    /// </summary>
    private const double ArithmeticError = 3e-7,
        DivisionError = 1e-6,
        PowerError = 4e-6;

    /// <summary>Near the ends of the 32-bit range, drivers overflow or flush to zero as they please.</summary>
    private const double Huge = 1e30,
        Tiny = 1e-30;

    public double Middle => (Low + High) / 2;

    public bool IsExact => Low == High;

    public bool IsUndefined => double.IsNaN(Low);

    private bool MayBeZero => Low <= 0 && High >= 0;

    public static Interval Exactly(double value) => new(value, value);

    public static Interval operator -(Interval x) => new(-x.High, -x.Low);

    public static Interval operator +(Interval a, Interval b) => Corners(a, b, (x, y) => x + y).Rounded();

    public static Interval operator -(Interval a, Interval b) => a + -b;

    public static Interval operator *(Interval a, Interval b) => Corners(a, b, (x, y) => x * y).Rounded();

    public static Interval operator /(Interval a, Interval b) =>
        b.MayBeZero ? Undefined : Corners(a, b, (x, y) => x / y).Widened(DivisionError);

    /// <summary>The lesser of two numbers, which for bools is their conjunction.</summary>
    public static Interval Min(Interval a, Interval b) => Corners(a, b, Math.Min);

    /// <summary>The greater of two numbers, which for bools is their disjunction.</summary>
    public static Interval Max(Interval a, Interval b) => Corners(a, b, Math.Max);

    public static Interval Not(Interval truth) => new(1 - truth.High, 1 - truth.Low);

    public static Interval Less(Interval a, Interval b) =>
        a.High < b.Low ? One
        : a.Low >= b.High ? Zero
        : EitherTruth;

    public static Interval Equal(Interval a, Interval b) => Not(Max(Less(a, b), Less(b, a)));

    public static Interval InverseRoot(Interval x) =>
        x.Low > 0 ? new Interval(1 / Math.Sqrt(x.High), 1 / Math.Sqrt(x.Low)).Widened(DivisionError) : Undefined;

    /// <summary>C's <c>pow</c>.</summary>
    public static Interval Power(Interval x, Interval y)
    {
        var isWhole = y.IsExact && double.IsInteger(y.Low);
        if (x.IsUndefined || (x.Low < 0 && !isWhole) || (x.MayBeZero && y.Low <= 0 && y != Zero))
        {
            return Undefined;
        }

        // An even power turns at zero, which no corner shows.
        var range = Corners(x, y, Math.Pow);
        range = x.MayBeZero ? range with { Low = Math.Min(range.Low, 0) } : range;

        // Drivers compute exp2(y * log2(x)), whose error grows with y.
        return y == Zero ? One : range.Widened(PowerError * (1 + Math.Abs(y.Middle)));
    }

    public override string ToString() =>
        IsUndefined ? "undefined" : Middle.ToString("G7", CultureInfo.InvariantCulture);

    private static Interval Corners(Interval a, Interval b, Func<double, double, double> operation)
    {
        var (p, q) = (operation(a.Low, b.Low), operation(a.Low, b.High));
        var (r, s) = (operation(a.High, b.Low), operation(a.High, b.High));
        return new Interval(Math.Min(Math.Min(p, q), Math.Min(r, s)), Math.Max(Math.Max(p, q), Math.Max(r, s)));
    }

    /// <summary>Sums and products of short binary fractions are exact, so ties between them can be tested.</summary>
    private Interval Rounded() =>
        IsExact && Math.Abs(Low) < 1024 && double.IsInteger(Low * 1024) ? this : Widened(ArithmeticError);

    private Interval Widened(double error)
    {
        var size = Math.Max(Math.Abs(Low), Math.Abs(High));
        var margin = (size * error) + Tiny;
        return size < Huge ? new Interval(Low - margin, High + margin) : Undefined;
    }
}
