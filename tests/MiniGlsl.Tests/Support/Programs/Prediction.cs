using System.Numerics;

namespace MiniGlsl.Tests.Support.Programs;

/// <summary>What the language says that a program gives for one fragment.</summary>
internal sealed record Prediction(Interval[] Color, Interval Depth)
{
    public static readonly Prediction Unknown = new(
        [.. Enumerable.Repeat(Interval.Undefined, 4)],
        Interval.EitherTruth
    );

    /// <summary>The grader's default: this times the larger of 1 and the expected magnitude.</summary>
    private const double Tolerance = 2e-4;

    /// <summary>Whether every result is defined, and no rounding could move it out of tolerance.</summary>
    public bool IsCertain => Color.All(IsNarrow) && Depth.IsExact;

    /// <summary>Whether these results are right in each component that the language decides.</summary>
    public bool Admits(Vector4 color, float? depth) =>
        Enumerable.Range(0, 4).All(index => Admits(Color[index], color[index]))
        && (depth is null || Admits(Depth, depth.Value));

    public override string ToString() => $"<{string.Join(", ", Color)}>, depth {Depth}";

    private static bool Admits(Interval expected, float actual) =>
        !IsNarrow(expected) || Math.Abs(actual - expected.Middle) <= Slack(expected);

    private static bool IsNarrow(Interval value) => value.High - value.Low <= Slack(value);

    private static double Slack(Interval value) => Tolerance * Math.Max(1, Math.Abs(value.Middle));
}
