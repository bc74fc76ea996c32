using MiniGlsl.Spirv.Passes.Analysis;

namespace MiniGlsl.Spirv.Passes.Combining.Packing;

/// <summary>
/// Follows a lane back, as <see cref="Lane.Trace()"/> does, and also through operations that leave it as it is.
/// </summary>
internal static class Origins
{
    private const int MostSteps = 16;

    /// <summary>
    /// Stops at the first vector that stays alive anyway, where the lane can be had without more work.
    /// </summary>
    public static Lane Nearest(Lane lane, Drafter make)
    {
        for (var step = 0; step < MostSteps && lane.Source is { } source; step++)
        {
            var isFree = !lane.IsInVector || source.IsConstant() || source.Opcode == Op.Undef;
            if (!(isFree || make.MayTakeApart(source)) || (lane.StepBack() ?? PassedOn(lane, make)) is not { } earlier)
            {
                break;
            }

            lane = earlier;
        }

        return lane;
    }

    /// <summary>
    /// Goes on through selects, and through arithmetic too where that ends at a scalar, which needs no extract.
    /// </summary>
    public static Lane Earliest(Lane lane, Drafter make)
    {
        var earliest = lane = lane.Trace();
        for (var step = 0; step < MostSteps && PassedOn(lane, make) is { } earlier; step++)
        {
            var isSelected = lane == earliest && lane.Source!.Opcode == Op.Select;
            lane = earlier.Trace();
            earliest = isSelected || !lane.IsInVector ? lane : earliest;
        }

        return earliest;
    }

    private static Lane? PassedOn(Lane lane, Drafter make) =>
        lane.IsInVector && make.MayRewrite(lane.Source!) ? LaneOperation.Of(lane)?.PassedOn() : null;
}
