using MiniGlsl.Spirv.Execution;

namespace MiniGlsl.Lab.Comparison;

/// <summary>The ways in which the search changes an input. None changes the array that it is given.</summary>
internal sealed class Moves(int[] coordinates, InputSampler sampler, Random random)
{
    private const float Largest = 1e9f;

    /// <summary>The input with every number a multiple of 1/64.</summary>
    public static float[] Round(float[] input) => Array.ConvertAll(input, value => (long)MathF.Round(value * 64) / 64f);

    /// <summary>
    /// The input itself, and then a copy for each coordinate with that one raised a little, to measure slopes.
    /// </summary>
    public float[][] Nudge(float[] input)
    {
        var nudged = coordinates.Length < Rows.Lanes ? coordinates : random.GetItems(coordinates, Rows.Lanes - 1);
        var share = MathF.ScaleB(1, -random.Next(6, 15));
        return
        [
            input,
            .. nudged.Select(at => With(input, at, input[at] + MathF.ScaleB(share, float.ILogB(SizeOf(input[at]))))),
        ];
    }

    /// <summary>
    /// A batch of tries at a smaller distance, given the distances of the inputs from <see cref="Nudge"/>.
    /// </summary>
    public float[][] Downhill(float[][] nudges, float[] distances)
    {
        var (input, distance) = (nudges[0], distances[0]);
        List<(int At, float Slope)> slopes = [];
        for (var index = 1; index < nudges.Length; index++)
        {
            var at = input.AsSpan().CommonPrefixLength(nudges[index]);
            if (at < input.Length && distances[index] != distance)
            {
                slopes.Add((at, (distances[index] - distance) / (nudges[index][at] - input[at])));
            }
        }

        return
        [
            .. Enumerable
                .Range(0, Rows.Lanes)
                .Select(_ =>
                    (slopes.Count == 0 ? -1 : random.Next(8)) switch
                    {
                        < 0 => random.Next(2) == 0 ? Reroll(input) : Leap(input, Pick()),
                        0 => Leap(input, slopes[random.Next(slopes.Count)].At),
                        1 => Newton(input, distance, slopes),
                        2 => Newton(input, distance, [.. slopes.Where(_ => random.Next(2) == 0)]),
                        _ => Newton(input, distance, [slopes[random.Next(slopes.Count)]]),
                    }
                ),
        ];
    }

    /// <summary>
    /// A neighbour: with some coordinates drawn afresh, or all of them moved by a little or by very little.
    /// </summary>
    public float[] Vary(float[] input)
    {
        if (random.Next(2) == 0)
        {
            return Reroll(input);
        }

        float[] moved = [.. input];
        var share = MathF.ScaleB(1, -random.Next(4, 20));
        foreach (var at in coordinates.Where(_ => random.Next(3) > 0))
        {
            moved[at] += share * SizeOf(input[at]) * ((2 * random.NextSingle()) - 1);
        }

        return moved;
    }

    public float[] Reroll(float[] input)
    {
        float[] changed = [.. input];
        var odds = random.Next(2, 8);
        foreach (var at in coordinates.Where(_ => random.Next(odds) == 0))
        {
            changed[at] = sampler.Next(at);
        }

        return changed;
    }

    private static float SizeOf(float value) => Math.Max(Math.Abs(value), 0.25f);

    private static float[] With(float[] input, int at, float value)
    {
        float[] changed = [.. input];
        changed[at] = Math.Abs(value) < Largest ? value : input[at];
        return changed;
    }

    private int Pick() => coordinates[random.Next(coordinates.Length)];

    /// <summary>
    /// For where slopes mislead or there are none: one of the shader's constants, or a step of any size.
    /// </summary>
    private float[] Leap(float[] input, int at) =>
        With(
            input,
            at,
            random.Next(4) switch
            {
                0 => input[at] + MathF.ScaleB(random.Next(2) == 0 ? 1 : -1, random.Next(-10, 11)),
                1 => MathF.ScaleB(input[at], random.Next(-6, 7)),
                2 => Snap(input[at]),
                _ => sampler.NextConstant(),
            }
        );

    /// <summary>
    /// Goes as far along the slopes as would bring the distance to zero, or somewhat further, or a part of the way.
    /// </summary>
    private float[] Newton(float[] input, float distance, List<(int At, float Slope)> slopes)
    {
        var share = random.Next(4) switch
        {
            0 => 1,
            1 => 1 + MathF.ScaleB(random.NextSingle(), -random.Next(12)),
            _ => MathF.ScaleB(1 + random.NextSingle(), -random.Next(1, 10)),
        };
        var stride = share * distance / slopes.Sum(slope => (double)slope.Slope * slope.Slope);
        var snaps = random.Next(3) == 0;
        foreach (var (at, slope) in slopes)
        {
            var moved = (float)(input[at] - (stride * slope));
            input = With(input, at, snaps ? Snap(moved) : moved);
        }

        return input;
    }

    /// <summary>A round number nearby. Only with those is arithmetic exact, and so a tie certain.</summary>
    private float Snap(float value)
    {
        var bits = random.Next(11);
        return MathF.ScaleB((long)MathF.Round(MathF.ScaleB(value, bits)), -bits);
    }
}
